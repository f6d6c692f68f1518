import { type Pause, type RawProblem, type Scan, Scanner, type WordSource } from '@argwright/core';
import { callHook } from '../plugins/hooks.js';
import { isTyped, type ParseState } from './state.js';
import { requireValidatorPlugin } from './validator-rules.js';
import { ArgvSource, answerPauses } from './words.js';

function recordScanOutcome(state: ParseState): undefined {
  const { scan } = state;
  const { plugins, faults } = state.runtime;
  state.chosen = scan.scope;
  if (faults.length > 0 && !state.options.isolated) {
    state.faults = [...(state.faults ?? []), ...faults.filter(({ scope }) => !scope || scope === scan.scope)];
  }
  requireValidatorPlugin(scan.scope, plugins);
  const { request, helpCommand, commandUnknown, problems } = scan;
  const unknownTopic = commandUnknown && problems.total > 0;
  state.isHelpOrVersion = request === 'help' || request === 'version' || (helpCommand && !unknownTopic);
  state.decided = state.isHelpOrVersion;
}

/** The redactor is loaded before anything that could throw or call a hook. */
function finishScan(state: ParseState, scan: Scan): Promise<void> | undefined {
  state.setScan(scan);
  const loading = state.redactor.load();
  return loading ? loading.then(() => recordScanOutcome(state)) : recordScanOutcome(state);
}

async function finishPausedScan(state: ParseState, scanner: Scanner, pause: Pause): Promise<void> {
  try {
    await answerPauses(scanner, pause, () => scanner.readToEnd(), state);
  } catch (error) {
    // A lazy command that fails to load may quote a secret of its parent.
    state.setScan(scanner.scan);
    await state.redactor.load();
    throw error;
  }
  return finishScan(state, scanner.scan);
}

/** `unsplit` is the problem of a line that was given as one string, if it could not be split. */
function scanSource(state: ParseState, source: WordSource, unsplit?: RawProblem): Promise<void> | undefined {
  const { runtime, input, options } = state;
  const isTypedByUser = source !== input || options.opensFiles === true;
  const opensFiles = isTypedByUser && runtime.settings.responseFiles !== false;
  const scanner = new Scanner(runtime.root, source, opensFiles);
  if (unsplit) scanner.refuse(unsplit);
  const pause = scanner.readToEnd();
  return pause ? finishPausedScan(state, scanner, pause) : finishScan(state, scanner.scan);
}

/** Lets each plugin's `beforeParse` change the words. */
export async function applyBeforeParse(state: ParseState, given: readonly string[]): Promise<readonly string[]> {
  let words = given;
  for (const plugin of state.runtime.plugins) {
    if (plugin.hooks.beforeParse) words = (await callHook(state, plugin, 'beforeParse', words, state.host)) ?? words;
  }
  return words;
}

async function prepareAndScan(state: ParseState, input: readonly string[] | string): Promise<void> {
  const { runtime } = state;
  const given =
    typeof input === 'string'
      ? (await import('@argwright/response-files/line')).splitLine(input, runtime.responseFiles)
      : input;
  if ('status' in given) {
    const { responseFileSentences: sentences } = await import('@argwright/response-files/sentences');
    return scanSource(state, new ArgvSource([]), { ...given, sentences });
  }
  const words = await applyBeforeParse(state, given).catch(async (error: unknown) => {
    // The error may quote the words, and only a scan can tell the redactor which of them are secret.
    await (await import('./scan-safely.js')).scanForSecrets(state, given);
    throw error;
  });
  return scanSource(state, new ArgvSource(words));
}

/** Decides which field each word is for, opening response files and loading lazy commands on the way. */
export function scanWords(state: ParseState): Promise<void> | undefined {
  const { input, runtime } = state;
  if (!isTyped(input)) return scanSource(state, input);
  const needsPreparing = typeof input === 'string' || runtime.plugins.some(({ hooks }) => hooks.beforeParse);
  return needsPreparing ? prepareAndScan(state, input) : scanSource(state, new ArgvSource(input));
}
