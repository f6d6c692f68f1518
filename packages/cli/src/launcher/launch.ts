import { stampOf } from './cache-file.js';
import { Compiler } from './compiler.js';
import type { PartName, Program } from './program.js';
import type { FirstPart } from './run-steps.js';

/*
 * This is the start of every built tool. It is the one piece that has no code cache, so it only loads parts: running them
 * is in run-steps.ts, and whatever a usual run does not need is in support.ts. Node takes the file for CommonJS or for an
 * ES module by its name and place, and it runs as both.
 */

/** The path of the calling file, which an ES module could otherwise learn only by syntax that CommonJS refuses. */
function pathFromStack(): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { stackTraceLimit: 1, prepareStackTrace: (_: Error, [site]: NodeJS.CallSite[]) => site });
  const name = (new Error().stack as unknown as NodeJS.CallSite).getFileName() as string;
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return name.startsWith('file:') ? process.getBuiltinModule('node:url').fileURLToPath(name) : name;
}

/** Runs a built tool. `moduleRequire` and `moduleFile` are `require` and `__filename`, where the file has them. */
export function launch(program: Program, moduleRequire?: NodeJS.Require, moduleFile?: string): void {
  const file = program.executable ? process.execPath : (moduleFile ?? pathFromStack());
  const nameStart = Math.max(file.lastIndexOf('/'), process.platform === 'win32' ? file.lastIndexOf('\\') : -1) + 1;
  const folder = program.folder ? file.slice(0, nameStart) + program.folder : file;
  const ownStamp = program.embedded ? stampOf(file) : '';
  const compiler = new Compiler();

  function evaluate(part: PartName): unknown {
    const name = `${program.id}-${part}`;
    const path = `${folder}/${name}.js`;
    const stamp = program.embedded ? ownStamp : stampOf(path);
    const code = program.embedded?.[part] ?? process.getBuiltinModule('node:fs').readFileSync(path, 'utf8');
    return compiler.evaluate(name, code, path, stamp);
  }

  const first = evaluate(0) as FirstPart;
  first.runSteps(first, {
    location: { program, file, folder },
    compiled: compiler.compiled,
    moduleRequire,
    evaluate,
    importModule: (specifier) => import(specifier),
  });
}
