import { basename, resolve } from 'node:path';
import type { Metafile, Plugin } from 'esbuild';
import { cyclesOf, type Imports, runOrder } from './order.js';
import type { Project } from './project.js';
import type { Survey } from './survey.js';

/*
 * esbuild's code splitting runs a shared chunk before the code of the chunk that imports it, so after
 * `import 'dotenv/config'; import './shared.js'` the second would run first. To keep the order, each module is made a
 * chunk of its own, by an extra entry point that only imports it. link.ts joins the chunks again, in the right order.
 */

/** The tree-shaken code of one module, or of several whose order among themselves is settled. */
export interface Chunk {
  /** An ES module, with its source map inline. */
  readonly code: string;
  /** The chunks that it imports with a statement. */
  readonly imports: readonly string[];
  readonly exports: readonly string[];
  /** False if it only passes on other chunks' exports, or holds esbuild's helpers. */
  readonly hasCode: boolean;
  /** It stands for a CommonJS module that is the target of `import()`, and exports only `default`. */
  readonly isCommonJs: boolean;
  /** What it passes to `import()`: chunks, and what is left to Node. */
  readonly loads: readonly string[];
}

/** A tool as chunks, each named as other chunks import it. */
export interface Split {
  readonly chunks: ReadonlyMap<string, Chunk>;
  /** For the entry and then each target of `import()`: the chunks to run, in order. The last holds its exports. */
  readonly sequences: readonly (readonly string[])[];
}

const STUB = 'stub:';

/** How esbuild calls a module that it has wrapped in a function. */
const RUNS_MODULE = /\b(?:require|init)_\S+\(\)/;

function stubs(project: string): Plugin {
  return {
    name: 'stubs',
    setup(build) {
      build.onResolve({ filter: /^stub:/ }, ({ path }) => ({ path: path.slice(STUB.length), namespace: 'stub' }));
      build.onLoad({ filter: /./, namespace: 'stub' }, ({ path }) => ({
        contents: `import ${JSON.stringify(resolve(project, path))};`,
        resolveDir: project,
      }));
    },
  };
}

/** Undoes `keepNames` for argwright's code, whose minified names are not worth setting. Other code keeps its place. */
function withoutNames(code: string): string {
  const statements = /^ *__name\([\w$]+, "[\w$]+"\);$|^ +static \{\n +__name\(this, "[\w$]+"\);\n +\}$/gm;
  // In an expression, `__name(fn, "name")` gives `fn`, and so does `Object(fn, "name")`.
  return code
    .replace(statements, (statement) => statement.replace(/.+/g, ''))
    .replaceAll('/* @__PURE__ */ __name(', '/* @__PURE__ */ Object(');
}

function staticImports({ inputs }: Metafile): Imports {
  return (module) =>
    (inputs[module]?.imports ?? [])
      .filter(({ kind, external }) => kind === 'import-statement' && !external)
      .map(({ path }) => path);
}

/** The entry points that give each imported module a chunk. One that is only required runs on demand, and needs none. */
function extraEntryPoints({ metafile }: Survey, starts: readonly string[]): string[] {
  const outputs = Object.values(metafile.outputs);
  const kept = new Set(outputs.flatMap(({ inputs }) => Object.keys(inputs).filter((id) => inputs[id]?.bytesInOutput)));
  const isOrdered = (id: string): boolean => kept.has(id) && /\.(?:[cm]?[jt]sx?|node)$/.test(id);
  return cyclesOf(starts, staticImports(metafile)).flatMap((cycle) => {
    const [first = ''] = cycle;
    if (starts.includes(first) || !cycle.some(isOrdered)) return [];
    // esbuild orders a chunk from its module that is nearest to an entry point, which in a cycle must be the first.
    return cycle.length > 1 ? `./${first}` : STUB + first;
  });
}

/** Compiles and tree-shakes the tool, and finds the order in which its chunks must run. */
export async function split({ esbuild, entry, packages }: Project, survey: Survey): Promise<Split> {
  const isEntry = (id: string): boolean => resolve(packages.project, id) === entry;
  const starts = Object.values(survey.metafile.outputs)
    .flatMap(({ entryPoint }) => entryPoint ?? [])
    .sort((a, b) => Number(isEntry(b)) - Number(isEntry(a)));
  const { outputFiles = [], metafile } = await esbuild.build({
    ...survey.settings,
    entryPoints: [entry, ...extraEntryPoints(survey, starts)].map((path, index) => ({ in: path, out: `${index}` })),
    chunkNames: 'chunk-[hash]',
    plugins: [stubs(packages.project), ...(survey.settings.plugins ?? [])],
    sourcemap: 'inline',
    sourcesContent: false,
    metafile: true,
  });

  const isArgwright = (id: string): boolean => packages.isArgwright(resolve(packages.project, id));
  const chunks = new Map<string, Chunk>();
  const chunkOf = new Map<string, string>();
  const facades = new Map<string, string>();
  for (const file of outputFiles) {
    const output = metafile.outputs[basename(file.path)] as Metafile['outputs'][string];
    const name = `./${basename(file.path)}`;
    const named = (kind: string): string[] =>
      output.imports.filter((one) => one.kind === kind).map(({ path, external }) => (external ? path : `./${path}`));
    const imports = named('import-statement').filter((path) => path.startsWith('./'));
    const modules = Object.keys(output.inputs);
    const hasCode = Object.values(output.inputs).some(({ bytesInOutput }) => bytesInOutput > 0);
    const isCommonJs = metafile.inputs[output.entryPoint ?? '']?.format === 'cjs';
    const code = hasCode && modules.every(isArgwright) ? withoutNames(file.text) : file.text;
    chunks.set(name, { code, imports, exports: output.exports, hasCode, isCommonJs, loads: named('dynamic-import') });
    for (const module of modules) chunkOf.set(module, name);
    if (output.entryPoint) facades.set(output.entryPoint, name);
  }

  const chunkImports: Imports = (name) => chunks.get(name)?.imports ?? [];
  function sequenceOf(facade: string, start: string): string[] {
    const needed = new Set(runOrder(facade, chunkImports));
    const inOrder = runOrder(start, staticImports(metafile)).flatMap((module) => {
      const own = chunkOf.get(module);
      if (!own || !needed.has(own)) return [];
      // The chunk of a module that is CommonJS, or is also required, only defines it. Its entry point's chunk runs it.
      const runner = facades.get(module) ?? facades.get(STUB + module);
      return runner && RUNS_MODULE.test(chunks.get(runner)?.code ?? '') ? [own, runner] : own;
    });
    const [seen, sequence] = [new Set<string>(), [] as string[]];
    for (const [index, name] of inOrder.entries()) {
      // A chunk of several modules runs when the last of them would.
      if (!inOrder.includes(name, index + 1)) runOrder(name, chunkImports, seen, sequence);
    }
    return runOrder(facade, chunkImports, seen, sequence);
  }

  // A Map visits what is added to it on the way, so this reaches every `import()` that was not tree-shaken away.
  const moduleOf = new Map(Array.from(facades, ([module, name]) => [name, module]));
  const sequences = new Map([['./0.js', sequenceOf('./0.js', starts[0] as string)]]);
  for (const sequence of sequences.values()) {
    for (const name of sequence.flatMap((member) => chunks.get(member)?.loads ?? [])) {
      const module = moduleOf.get(name);
      if (module && !sequences.has(name)) sequences.set(name, sequenceOf(name, module));
    }
  }
  const used = new Set([...sequences.values()].flat());
  return { chunks: new Map([...chunks].filter(([name]) => used.has(name))), sequences: [...sequences.values()] };
}
