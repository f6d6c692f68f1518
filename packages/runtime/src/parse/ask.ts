import { type Field, fieldInfoOf, ParsedValues, ProblemList } from '@argwright/core';
import { callHook, showFaults } from '../plugins/hooks.js';
import { parseContextOf } from '../plugins/parse-context.js';
import { wrapSource } from './sources.js';
import type { ParseState } from './state.js';

/** The required fields that are missing, if nothing else is wrong. */
function onlyMissingFields({ parsed, reported }: ParseState): Field[] {
  const fields = parsed.problems.list().map(({ status, field }) => /^missing-(option|argument)$/.test(status) && field);
  return !reported && fields.every(Boolean) ? [...new Set(fields as Field[])] : [];
}

/** Adds the source of the first plugin that answers, and says whether one did. */
async function askPlugins(state: ParseState, missing: readonly Field[]): Promise<boolean> {
  // A warning may explain why the user is asked. It waits only if it could quote a secret that is still unknown.
  if (!missing.some(({ secret }) => secret)) await showFaults(state);
  const fields = missing.map((field) => fieldInfoOf(field, state.scan.scope, state.wording));
  for (const plugin of state.runtime.plugins) {
    const source =
      plugin.hooks.onMissing && (await callHook(state, plugin, 'onMissing', fields, parseContextOf(state)));
    if (!source) continue;
    state.sources.push(wrapSource(source, state, plugin));
    return true;
  }
  return false;
}

/** Asks for missing values and resolves again, until none is missing or a round of answers does not help. */
export async function askForMissing(state: ParseState, fillAndCheck: (state: ParseState) => unknown): Promise<void> {
  for (let before = Infinity; state.parsed.problems.total < before; ) {
    before = state.parsed.problems.total;
    const missing = onlyMissingFields(state);
    if (missing.length === 0 || !(await askPlugins(state, missing))) return;
    const problems = new ProblemList();
    // The scan and the sources are not repeated, so their warnings are kept. Repeats are dropped when they are worded.
    for (const warning of state.parsed.problems.warnings) problems.warn(warning);
    state.parsed = new ParsedValues(state.scan, problems);
    await fillAndCheck(state);
    state.stagesDone++;
  }
}
