import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build, type InputOptions, type OutputOptions, type Plugin } from 'rolldown';
import { compileDecorators } from './decorators.js';
import { fewerFiles } from './fewer-files.js';
import { wrapValues } from './wrap-values.js';

/*
 * Every module is in exactly one file. Node pays for each file that it loads, so the modules that these roots need
 * are kept together in one file each, less what an earlier root has taken. The first is all of a successful run.
 */
const ROOTS: Readonly<Record<string, string>> = {
  main: 'entries/index.ts',
  description: 'packages/core/src/description/describe.ts',
  'plugin-api': 'entries/plugins.ts',
  help: 'packages/render/src/help.ts',
};

const peers: string[] = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).peerDependencies);

const common: InputOptions = {
  platform: 'node',
  external: (id) => peers.some((peer) => id === peer || id.startsWith(`${peer}/`)),
  // yaml's build for Node is CommonJS, which would need `import.meta` in the bundle. Its other build is pure ESM.
  resolve: { mainFields: ['module', 'main'], alias: { yaml: resolve('node_modules/yaml/browser/index.js') } },
  transform: { target: 'node20' },
  preserveEntrySignatures: 'allow-extension',
  onLog(level, log, handle) {
    handle(level === 'warn' ? 'error' : level, log);
  },
};

/** fdir looks for an optional peer through `import.meta.url`, which a user's CommonJS bundle would not have. */
const dropOptionalPeer: Plugin = {
  name: 'drop-optional-peer',
  transform(code, id) {
    const lookup = 'createRequire(import.meta.url)';
    // Padded to the same length, so that the source map stays true.
    return /node_modules.fdir./.test(id)
      ? { code: code.replace(lookup, 'undefined'.padEnd(lookup.length)), map: null }
      : null;
  },
};

const plugins: Plugin[] = [compileDecorators, dropOptionalPeer];

/** The modules that have code in a bundle of one root, without what that loads on demand. */
async function modulesOf(root: string): Promise<Set<string>> {
  const skipDynamicImports: Plugin = {
    name: 'skip-dynamic-imports',
    resolveId: (id, _importer, { kind }) => (kind === 'dynamic-import' ? { id, external: true } : null),
  };
  const { output } = await build({ ...common, input: root, plugins: [skipDynamicImports, ...plugins], write: false });
  return new Set(output[0].moduleIds);
}

/** Writes the ESM and CommonJS builds, and returns the modules that went into them. */
export async function bundle(): Promise<string[]> {
  const entries = Object.fromEntries(readdirSync('entries').map((file) => [basename(file, '.ts'), `entries/${file}`]));
  const { bin: _program, ...libraries } = entries;
  const kept = await Promise.all(Object.values(ROOTS).map(modulesOf));
  const names = Object.keys(ROOTS).map((name) => `part-${name}`);
  const fileOf = (id: string): string | undefined => names[kept.findIndex((modules) => modules.has(id))];
  const modules: string[] = [];
  for (const format of ['esm', 'cjs'] as const) {
    const output: OutputOptions = {
      format,
      dir: format === 'esm' ? 'dist' : 'dist/cjs',
      entryFileNames: '[name].js',
      chunkFileNames: ({ name }) => (names.includes(name) ? '[name].js' : 'chunk-[name]-[hash].js'),
      codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: fileOf, debugName: 'roots' }] },
      minify: true,
      sourcemap: true,
      // The ESM build's maps hold the source once for both.
      sourcemapExcludeSources: format === 'cjs',
      comments: { annotation: true, jsdoc: false, legal: false },
      // Jest runs CommonJS without `import()`.
      dynamicImportInCjs: false,
    };
    const input = format === 'esm' ? entries : libraries;
    const merging = fewerFiles(['part-main.js', 'part-plugin-api.js']);
    const built = await build({ ...common, input, plugins: [...plugins, wrapValues, merging], output });
    modules.push(...built.output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])));
  }
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
  chmodSync('dist/bin.js', 0o755);
  return modules;
}
