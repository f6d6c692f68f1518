import { type Field, fieldInfoOf, ParsedValues, ProblemList } from '@argwright/core';
import { callHook, showFaults } from '../plugins/hooks.js';
import { parseContextOf } from '../plugins/parse-context.js';
import { warnOfDoubtfulValues } from './doubtful-values.js';
import { wrapSource } from './sources.js';
import { isTyped, type ParseState } from './state.js';

type Rules = typeof import('@argwright/core/rules');

/** Kept once it is loaded, so that later parses need not wait for it. */
let rules: Rules | undefined;

function withRules(use: (loaded: Rules) => Promise<void> | undefined): Promise<void> | undefined {
  if (rules) return use(rules);
  return import('@argwright/core/rules').then((loaded) => {
    rules = loaded;
    return use(loaded);
  });
}

function check({ parsed, sources }: ParseState): Promise<void> | undefined {
  return parsed.needsRules()
    ? withRules(({ applyRules }) => void applyRules(parsed, sources))
    : void parsed.reportRemainingProblems();
}

function convertThenCheck(state: ParseState): Promise<void> | undefined {
  const converting = state.parsed.convert(state.sources, state.host) as Promise<unknown> | undefined;
  return converting ? converting.then(() => check(state)) : check(state);
}

function fillAndCheck(state: ParseState): Promise<void> | undefined {
  const { parsed, sources, scan } = state;
  if (sources.length === 0 || !scan.scope.hasRules) return convertThenCheck(state);
  return withRules(({ addInstancesFromSources }) => {
    addInstancesFromSources(parsed, sources);
    return convertThenCheck(state);
  });
}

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
async function askForMissing(state: ParseState): Promise<void> {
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

function decide(state: ParseState): undefined {
  const { parsed, reported, scan } = state;
  // An exclusive option must work when a plugin's source is broken.
  if (reported && !parsed.exclusive) for (const problem of reported) parsed.problems.add(problem);
  state.reported = undefined;
  const mayHaveDoubts = scan.scope.hasLists || state.sources.length > 0;
  if (mayHaveDoubts && isTyped(state.input)) warnOfDoubtfulValues(parsed);
  state.decided = parsed.problems.total > 0 || parsed.exclusive !== undefined || scan.request !== undefined;
}

function askThenDecide(state: ParseState): Promise<void> | undefined {
  const asks = state.options.interactive && state.parsed.problems.total > 0;
  return asks ? askForMissing(state).then(() => decide(state)) : decide(state);
}

/** Gives each field its value from the strongest source, converts it, and checks the rules between fields. */
export function resolveValues(state: ParseState): Promise<void> | undefined {
  const checking = fillAndCheck(state);
  return checking ? checking.then(() => askThenDecide(state)) : askThenDecide(state);
}
