import { warnOfDoubtfulValues } from './doubtful-values.js';
import type { ParseState } from './state.js';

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

function decide(state: ParseState): undefined {
  const { parsed, reported, scan } = state;
  // An exclusive option must work when a plugin's source is broken.
  if (reported && !parsed.exclusive) for (const problem of reported) parsed.problems.add(problem);
  state.reported = undefined;
  warnOfDoubtfulValues(state);
  state.decided = parsed.problems.total > 0 || parsed.exclusive !== undefined || scan.request !== undefined;
}

function askThenDecide(state: ParseState): Promise<void> | undefined {
  const { options, parsed, runtime } = state;
  const asks = options.interactive && parsed.problems.total > 0 && runtime.plugins.some(({ hooks }) => hooks.onMissing);
  if (!asks) return decide(state);
  return import('./ask.js').then(({ askForMissing }) => askForMissing(state, fillAndCheck)).then(() => decide(state));
}

/** Gives each field its value from the strongest source, converts it, and checks the rules between fields. */
export function resolveValues(state: ParseState): Promise<void> | undefined {
  const checking = fillAndCheck(state);
  return checking ? checking.then(() => askThenDecide(state)) : askThenDecide(state);
}
