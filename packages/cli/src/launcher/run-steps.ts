import type { Compiled } from './compiler.js';
import type { Location } from './copied-files.js';
import type { Linker, Load, Part, PartName, Step, StepTable } from './program.js';
import type * as Support from './support.js';

// The build puts this module into part 0, so that the code cache covers it.

/** What launch.ts offers to the parts. */
export interface Launcher {
  readonly location: Location;
  /** The parts that have been compiled so far. */
  readonly compiled: readonly Compiled[];
  /** The `require` of the tool's file, if that runs as CommonJS. */
  readonly moduleRequire: NodeJS.Require | undefined;
  evaluate(part: PartName): unknown;
  /** Node's own `import()`, which cached code cannot call. */
  importModule(specifier: string): Promise<object>;
}

/** What the code of part 0 evaluates to. */
export type FirstPart = Part & StepTable & { readonly runSteps: typeof runSteps };

/** The kinds of run after which a part's cache is left as it is. */
const MOST_RUNS = 32;

/** Ends with 13, as Node does, if the event loop runs empty while the top level still awaits something. */
function failIfUnsettled(running: Promise<unknown>): void {
  let settled = false;
  let idle = false;
  process.on('beforeExit', () => {
    if (settled) return;
    idle = true;
    setImmediate(() => {
      idle = false;
    }).unref();
  });
  process.on('exit', () => {
    if (idle && !settled) process.exitCode ??= 13;
  });
  // If the top level throws, this promise is rejected with no handler, and Node reports the error.
  void running.finally(() => {
    settled = true;
  });
}

/** Runs the tool's entry, loads the other parts when it imports them, and brings their caches up to date at the exit. */
export function runSteps(first: FirstPart, launcher: Launcher): void {
  const { location, compiled } = launcher;
  let nodeRequire = location.program.executable ? undefined : launcher.moduleRequire;
  const getRequire = (): NodeJS.Require =>
    (nodeRequire ??= process.getBuiltinModule('node:module').createRequire(location.file));
  /** The parts in the order that they were needed, which tells one kind of run from another. */
  let kindOfRun = '0,';
  function evaluate(part: PartName): unknown {
    kindOfRun += `${part},`;
    return launcher.evaluate(part);
  }

  let loadedSupport: typeof Support | undefined;
  const support = (): typeof Support => (loadedSupport ??= evaluate('support') as typeof Support);
  const linker: Linker = {
    modules: [],
    getRequire,
    requireExternal: (specifier) => process.getBuiltinModule(specifier) ?? getRequire()(specifier),
    meta: (path, main) => support().importMeta(location, path, main),
    requireCopy: (path) => getRequire()(support().pathOfCopy(location, path)),
  };

  const parts: Part[] = [first];
  const started: Promise<void>[] = [];
  async function runEntry(entry: number): Promise<object> {
    const [steps, module] = first.entries[entry] as StepTable['entries'][number];
    for (const index of steps) {
      const part = first.partOfStep[index] as number;
      parts[part] ??= evaluate(part) as Part;
      const step = parts[part][index] as Step;
      started[index] ??= step(linker, load);
      await started[index];
    }
    return linker.modules[module]?.() as object;
  }
  const load: Load = async (specifier) => {
    if (typeof specifier === 'string') return launcher.importModule(specifier);
    // As with `import()`, the calling module finishes first.
    await undefined;
    return runEntry(specifier);
  };

  process.on('exit', () => {
    const kind = kindOfRun;
    const outdated = compiled.filter(({ runs }) => !runs.includes(kind) && runs.length < MOST_RUNS);
    try {
      if (outdated.length > 0) support().saveCaches(outdated, kind);
    } catch {
      // The next run compiles from the source again.
    }
  });
  if (process.env.ARGWRIGHT_DEBUG) support().mapStacks(location);
  failIfUnsettled(runEntry(0));
}
