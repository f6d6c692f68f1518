import { basename, join } from 'node:path';
import type { Plugin } from 'esbuild';
import type { StepTable } from '../launcher/program.js';
import { plan } from './plan.js';
import type { Project } from './project.js';
import { PLACE } from './sources.js';
import type { Chunk, Split } from './split.js';

/** An expression, and its source map. */
export interface Mapped {
  readonly code: string;
  readonly map: string;
}

export interface Linked extends StepTable {
  /** Each evaluates to the launcher's `Part`. */
  readonly parts: readonly Mapped[];
}

/** A module that offers a chunk's exports to other steps. */
function exportsModule(name: string, index: number, { exports, isCommonJs }: Chunk, isTarget: boolean): string {
  // The getters are on a prototype, since esbuild copies an imported object's own properties one by one.
  const getters = `Object.create({ ${exports.map((key) => `get ${key}() { return all.${key}; }`).join()} })`;
  const namespace = isCommonJs ? '{ ...all.default, default: all.default }' : 'all';
  // Made on first use, since most runs load no other part.
  const value = `made ??= ${isTarget ? namespace : getters}`;
  return `import * as all from "${name}"; let made; __argwright.modules[${index}] = () => ${value};`;
}

/** Serves a step's modules from memory. Any other import is of another step's chunk or of Node, and is looked up later. */
function serveStep(folder: string, modules: ReadonlyMap<string, string>, shared: readonly string[]): Plugin {
  return {
    name: 'step',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path }) =>
        modules.has(path) ? { path: join(folder, path), sideEffects: true } : { path, namespace: 'elsewhere' },
      );
      build.onLoad({ filter: /./, namespace: 'file' }, ({ path }) => ({
        contents: modules.get(`./${basename(path)}`),
      }));
      build.onLoad({ filter: /./, namespace: 'elsewhere' }, ({ path }) => {
        if (shared.includes(path))
          return { contents: `module.exports = __argwright.modules[${shared.indexOf(path)}]();` };
        return {
          contents: path.startsWith('./')
            ? ''
            : `module.exports = __argwright.requireExternal(${JSON.stringify(path)});`,
        };
      });
    },
  };
}

/** An object that has each step under its index. Its source map has a section for each. */
function joinSteps(indexes: readonly number[], steps: readonly Mapped[]): Mapped {
  let code = '({\n';
  const sections = indexes.map((index) => {
    const step = steps[index] as Mapped;
    code += `${index}:\n`;
    const offset = { line: code.split(/\r\n?|[\n\u2028\u2029]/).length - 1, column: 0 };
    code += `${step.code},\n`;
    return { offset, map: JSON.parse(step.map) };
  });
  return { code: `${code}})\n`, map: JSON.stringify({ version: 3, sections }) };
}

/** Joins the chunks into parts. `placeOf` gives the path among the copied files for a `PLACE`. */
export async function link(
  project: Project,
  split: Split,
  placeOf: (index: number) => string | undefined,
): Promise<Linked> {
  const { steps, parts, entries } = await plan(project, split);
  const chunk = (name: string): Chunk => split.chunks.get(name) as Chunk;
  const stepOf = new Map(steps.flatMap((names, index) => names.map((name) => [name, index])));
  const targets = split.sequences.map((sequence) => sequence.at(-1) as string);
  const loaded = new Set([...split.chunks.values()].flatMap(({ loads }) => loads));
  const crossing = [...split.chunks].flatMap(([name, { imports, code }]) =>
    imports.filter((imported) => stepOf.get(imported) !== stepOf.get(name) && code.includes(`from "${imported}"`)),
  );
  /** The chunks whose exports other steps use. */
  const shared = [...new Set([...crossing, ...targets.filter((name) => loaded.has(name))])];

  function codeOf(name: string): string {
    let { code } = chunk(name);
    for (const specifier of chunk(name).loads) {
      const [quoted, entry] = [JSON.stringify(specifier), targets.indexOf(specifier)];
      // Of the same length, so that the source map stays true.
      code = code.replaceAll(
        `import(${quoted}`,
        () => `__load(${entry < 0 ? quoted : `${entry}`.padEnd(quoted.length)}`,
      );
    }
    return code.replace(PLACE, (_place, index) => JSON.stringify(placeOf(Number(index))) ?? 'undefined');
  }

  async function linkStep(names: readonly string[]): Promise<Mapped> {
    const folder = project.packages.project;
    const modules = new Map<string, string>();
    for (const name of names) {
      const index = shared.indexOf(name);
      modules.set(name, codeOf(name));
      if (index >= 0) modules.set(`./exports-${index}.js`, exportsModule(name, index, chunk(name), loaded.has(name)));
    }
    // Some libraries hide `require` from bundlers in an `eval`.
    const usesRequire = Array.from(modules.values()).some((code) => /\b(?:require|eval)\b/.test(code));
    const preamble = usesRequire ? 'var require = __argwright.getRequire();' : '';
    const { outputFiles } = await project.esbuild.build({
      stdin: { contents: Array.from(modules.keys(), (name) => `import "${name}";`).join('\n') },
      plugins: [serveStep(folder, modules, shared)],
      absWorkingDir: folder,
      outfile: 'part.js',
      write: false,
      bundle: true,
      format: 'esm',
      platform: 'node',
      target: 'node20.19',
      tsconfigRaw: {},
      banner: { js: `(async function (__argwright, __load) { "use strict"; ${preamble}` },
      footer: { js: '})' },
      // Names are kept for stacks. Lines are short, since Node prints the line of an uncaught error.
      minifyWhitespace: true,
      minifySyntax: true,
      lineLimit: 300,
      sourcemap: 'external',
      sourcesContent: false,
      logLevel: 'silent',
    });
    const textOf = (name: string): string => outputFiles.find(({ path }) => basename(path) === name)?.text as string;
    return { code: textOf('part.js'), map: textOf('part.js.map') };
  }

  const linked = await Promise.all(steps.map(linkStep));
  return {
    parts: parts.map((indexes) => joinSteps(indexes, linked)),
    partOfStep: steps.map((_, step) => parts.findIndex((indexes) => indexes.includes(step))),
    entries: entries.map((needed, index) => [needed, shared.indexOf(targets[index] as string)]),
  };
}
