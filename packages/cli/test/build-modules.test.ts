import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { execute, succeed } from '../../../test/support/execute.js';
import { folder } from '../../../test/support/folder.js';
import { project } from '../../../test/support/tool.js';
import { build, installedPackage, node, ship, source } from './build-support.js';

/** The program must do, built and with its sources gone, exactly what Node does with the sources. */
async function expectSame(files: Record<string, string | Uint8Array>, entry = 'main.js', ...words: string[]) {
  const root = source(files);
  const { code, stdout } = await execute(root, [node, entry]);
  expect(stdout).not.toBe('');
  const { tool, notes } = await ship(root, entry, 'tool.cjs', ...words);
  rmSync(root, { recursive: true });
  const home = folder();
  // The second run has a code cache.
  for (const _run of [1, 2]) {
    const built = await execute(home, [tool]);
    expect({ code: built.code, stdout: built.stdout }, built.stderr).toEqual({ code, stdout });
  }
  return { tool, notes, code, stdout };
}

const logging = (name: string, ...imports: string[]) =>
  `${imports.map((other) => `import './${other}.js';`).join('')} console.log('${name}');`;

describe('modules run as they do on Node', () => {
  test('in their order, also when a lazy module shares them or they form a circle', async () => {
    await expectSame({
      'main.js': `${logging('main', 'setup', 'shared', 'a', 'b', 'last')}
        import('./one.js').then(() => import('./two.js')); console.log('end of main');`,
      'setup.js': logging('setup'),
      'shared.js': logging('shared'),
      'a.js': logging('a', 'b'),
      'b.js': logging('b', 'a'),
      'last.js': logging('last'),
      'one.js': logging('one', 'own', 'y', 'x', 'shared'),
      'two.js': logging('two', 'x', 'z', 'y', 'b'),
      ...Object.fromEntries(['own', 'x', 'y', 'z'].map((name) => [`${name}.js`, logging(name)])),
    });
  });

  test('in their order when some are CommonJS, or are also required', async () => {
    await expectSame({
      'main.js': `import './env.cjs'; import './app.js'; import used from './used.cjs'; import './both.js';
        import 'unbundled'; import './after.js'; import './target.cjs'; import './last.js';
        console.log('main'); used(); await import('./lazy.js'); await import('./target.cjs');`,
      'env.cjs': `console.log('env');`,
      'used.cjs': `console.log('used'); module.exports = () => [require('./both.js'), require('./on-demand.cjs')];`,
      'on-demand.cjs': `console.log('on demand');`,
      'target.cjs': `console.log('target');`,
      'lazy.js': `import './late.cjs'; ${logging('lazy', 'inner', 'app')}`,
      'late.cjs': `console.log('late');`,
      ...installedPackage('unbundled', {}, { 'index.js': `console.log(typeof require.resolve('./index.js'));` }),
      ...Object.fromEntries(['app', 'both', 'after', 'last', 'inner'].map((name) => [`${name}.js`, logging(name)])),
    });
  });

  test('with live bindings, one copy of each, and their classes under their own names', async () => {
    await expectSame({
      'main.js': `import { count, Fault } from './state.js';
        const lazy = await import('./lazy.js');
        lazy.twice();
        console.log(count, lazy.seen(), lazy === await import('./lazy.js'), Object.keys(lazy).sort());
        console.log(Fault.name, lazy.default.name, new lazy.default() instanceof Fault, (await import('./state.js')).count);`,
      'state.js': 'export let count = 0; export const add = () => count++; export class Fault { static self = Fault; }',
      'lazy.js': `import { add, count, Fault as Base } from './state.js';
        export const twice = () => add() + add(); export const seen = () => count;
        export default class Fault extends Base {}`,
    });
  });

  test('with top-level await anywhere, even for a module that comes later', async () => {
    await expectSame({
      'main.js': `import { value } from './waits.js'; import { later } from './later.js';
        for await (const item of [value, later]) console.log(item);
        console.log((await import('./slow.js')).default);`,
      'waits.js': `export const { value } = await import('./needs-later.js');`,
      'needs-later.js': `import { later } from './later.js'; export const value = later + 1;`,
      'later.js': 'export const later = 1;',
      'slow.js': `import { value } from './waits.js'; export default await new Promise((done) => setTimeout(done, 1, value));`,
    });
  });

  test.each([
    ['throws', `await 0; throw new Error('no')`, 1],
    ['waits for ever', 'await new Promise(() => {})', 13],
    ['exits while it waits', 'setTimeout(process.exit); await new Promise(() => {})', 0],
  ])('a top level that %s ends with the same code', async (_what, code, expected) => {
    expect((await expectSame({ 'main.js': `console.log('begun'); ${code}` })).code).toBe(expected);
  });

  test('with import() of CommonJS, of JSON, of Node, of a path made at run time, and of what is missing', async () => {
    await expectSame({
      'main.js': `import { sep } from 'node:path'; import os from 'os';
        const { named, default: all } = await import('./old.cjs');
        console.log(sep, typeof os.homedir, named, all.named, typeof (await import('node:fs')).readFileSync);
        console.log((await import('./data.json', { with: { type: 'json' } })).default);
        const url = 'data:text/javascript,export default ' + process.argv.length;
        console.log((await import(url)).default);
        try { await import('not-installed'); } catch ({ code }) { console.log(code); }
        for (const _ of [1, 2]) await import('./throws.js').catch(({ message }) => console.log(message));`,
      'old.cjs': 'exports.named = 7;',
      'data.json': '{ "a": 1 }',
      'throws.js': `console.log('once'); throw new Error('thrown');`,
    });
  });

  test.each([
    ['main.cjs', `if (require.main === module) console.log('main', require('./other.cjs'));`],
    [
      'main.js',
      `import { readFileSync } from 'node:fs'; import { fileURLToPath } from 'node:url';
       const { name } = JSON.parse(readFileSync(new URL('./package.json', import.meta.url)));
       if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(name);`,
    ],
  ])('%s knows that it is the program', async (entry, code) => {
    await expectSame({ [entry]: code, 'other.cjs': 'module.exports = require.main === module;' }, entry);
  });
});

describe.each([[[]], [['--single-file']]])('files that code looks for are shipped %j', (words) => {
  test("a dependency's, with its own dependencies in their versions", async () => {
    const reads = `require('fs').readFileSync(require('path').join(__dirname, 'data.txt'), 'utf8')`;
    const { tool, notes } = await expectSame(
      {
        'main.js': `import modern from 'modern'; import old from 'old'; import plugins from 'plugins';
          import counter from 'counter'; import { used } from 'shaken';
          console.log(modern, old, plugins('en'), counter.count, used);`,
        ...installedPackage(
          'modern',
          { type: 'module', exports: { import: './lib/index.js' }, dependencies: { version: '2' } },
          {
            'lib/index.js': `#!/usr/bin/env node
              import { execFileSync } from 'node:child_process'; import { createRequire } from 'node:module';
              import { readFile } from 'node:fs/promises';
              const text = await readFile(new URL('../data.txt', import.meta.url), 'utf8');
              const child = execFileSync(process.execPath, [import.meta.dirname + '/child.js']);
              export default text + createRequire(import.meta.url)('version') + child;`,
            'lib/child.js': `process.stdout.write('child')`,
            'data.txt': 'modern',
          },
        ),
        ...installedPackage('version', {}, { 'index.js': 'module.exports = 2;' }, 'node_modules/modern/node_modules'),
        ...installedPackage('version', {}, { 'index.js': 'module.exports = 1;' }),
        ...installedPackage('old', {}, { 'index.js': `module.exports = ${reads};`, 'data.txt': 'old' }),
        ...installedPackage(
          'plugins',
          { dependencies: { counter: '1', version: '1' } },
          {
            'index.js': `require('counter').count++;
              module.exports = (name) => { const path = './' + name; return require(path) + require('version'); };`,
            'en.js': `module.exports = 'hello';`,
          },
        ),
        ...installedPackage('counter', {}, { 'index.js': 'exports.count = 0;' }),
        ...installedPackage(
          'shaken',
          { type: 'module' },
          { 'index.js': 'export const used = 1; export const unused = () => import.meta.url;' },
        ),
      },
      'main.js',
      ...words,
    );
    expect(notes).toContain('copied the package modern, with 1 that it depends on\n');
    expect(notes).not.toContain('shaken');
    expect(readdirSync(dirname(tool))).toHaveLength(words.length > 0 ? 1 : 2);
  });

  test('a package that hides its require in an eval still has one', async () => {
    const code = `module.exports = eval('quire'.replace(/^/, 're'))('path').basename('a/b');`;
    await expectSame({
      'main.js': `import name from 'hiding'; console.log(name);`,
      ...installedPackage('hiding', {}, { 'index.js': code }),
    });
  });

  test("the author's own, where their paths are spelled out", async () => {
    const { notes, tool } = await expectSame(
      {
        'src/main.js': `import { existsSync, readFileSync } from 'node:fs'; import { createRequire } from 'node:module';
          import { dirname, join } from 'node:path'; import { fileURLToPath } from 'node:url';
          const here = dirname(fileURLToPath(import.meta.url)), require = createRequire(import.meta.url), name = 'a.txt';
          console.log(readFileSync(join(here, '..', 'templates', name), 'utf8'), require('../package.json').name);
          console.log(readFileSync(new URL('usage.txt', import.meta.url), 'utf8'), require('old'));
          existsSync(join(here, '../.env'));`,
        'src/usage.txt': 'usage',
        'templates/a.txt': 'template',
        '.env': 'TOKEN=secret',
        ...installedPackage('old', {}, { 'index.js': 'module.exports = 1;' }),
      },
      'src/main.js',
      ...words,
    );
    expect(notes).toContain('copied templates\n');
    expect(notes).toContain('did not copy .env');
    expect(existsSync(`${tool}.parts/project/.env`)).toBe(false);
  });

  test('a native addon', async () => {
    const scope = join(project, 'node_modules/@rolldown');
    const binding = join(scope, readdirSync(scope).find((name) => name.startsWith('binding-'))!);
    const addon = readFileSync(join(binding, readdirSync(binding).find((name) => name.endsWith('.node'))!));
    const files = {
      'main.js': `import addon from 'native'; console.log(Object.keys(addon).length);`,
      ...installedPackage('native', {}, { 'index.js': `module.exports = require('./build/addon.node');` }),
      'node_modules/native/build/addon.node': addon,
    };
    expect((await expectSame(files, 'main.js', ...words)).notes).toBe('copied the package native\n');
  });
});

test('a dependency that is also a program does not take itself for the one that was started', async () => {
  await expectSame({
    'main.js': `import 'new'; import './old.cjs'; console.log('tool');`,
    'old.cjs': `require('old');`,
    ...installedPackage('old', {}, { 'index.js': `if (!module.parent) console.log('old');` }),
    ...installedPackage('new', { type: 'module' }, { 'index.js': `if (import.meta.main) console.log('new');` }),
  });
});

test("a single file's copies are mended, and need no cache folder", async () => {
  const main = `import { readFileSync } from 'node:fs';
    const url = new URL('data.txt', import.meta.url); console.log(readFileSync(url, 'utf8'), url.pathname);`;
  const { tool } = await ship(source({ 'main.js': main, 'data.txt': 'right' }), 'main.js', 'tool', '--single-file');
  const home = folder();
  const start = async (env = {}) => (await succeed(home, [tool], env)).trim().split(' ');
  const [, path] = await start();
  writeFileSync(path, 'wrong');
  expect(await start()).toEqual(['right', path]);
  const [text, temporary] = await start({ HOME: join(home, 'absent'), TMPDIR: home });
  expect([text, temporary.startsWith(home), existsSync(temporary)]).toEqual(['right', true, false]);
});

test("a dependency's optional peer may be missing", async () => {
  await expectSame({
    'main.js': `import load from 'optional'; try { load(); } catch ({ code }) { console.log(code); }`,
    ...installedPackage(
      'optional',
      { peerDependencies: { absent: '*' }, peerDependenciesMeta: { absent: { optional: true } } },
      { 'index.js': `module.exports = () => require('absent/part');` },
    ),
  });
});

describe('a build', () => {
  test('runs none of the code', async () => {
    const root = source({ 'main.js': `process.getBuiltinModule('fs').writeFileSync('ran', '');` });
    expect((await build(root, 'main.js', '--out', 'dist/tool')).stdout).toBe('Built dist/tool.\n');
    expect(existsSync(join(root, 'ran'))).toBe(false);
  });

  test('says what it cannot follow', async () => {
    const root = source({
      'main.ts': 'console.log(import.meta.dirname); await import(process.argv[2]);',
      'tsconfig.json': '{ "compilerOptions": { "emitDecoratorMetadata": true } }',
    });
    expect((await build(root, 'main.ts', '--out', 'tool')).stderr.split('\n')).toEqual([
      expect.stringMatching(/^main\.ts:1: .*will not be bundled/),
      expect.stringContaining('emitDecoratorMetadata has no effect'),
      "main.ts: it names no file to copy, so its folder is the built file's",
      '',
    ]);
  });

  test('that fails names the cause, and leaves the last one whole', async () => {
    const root = source({
      'good.js': 'console.log(1);',
      'missing.js': `\nimport 'absent';`,
      'broken.js': `import 'broken';`,
      ...installedPackage('broken', { dependencies: { absent: '1' } }, { 'index.js': 'console.log(__dirname);' }),
      'mine.parts/notes.txt': 'mine',
    });
    await build(root, 'good.js', '--out', 'tool');
    const before = readdirSync(root, { recursive: false });
    for (const [entry, out, message] of [
      ['missing.js', 'tool', 'missing.js:2: Could not resolve "absent"'],
      ['broken.js', 'tool', 'broken needs absent, which is not installed'],
      ['good.js', 'good.js', 'good.js is a source of the tool'],
      ['good.js', 'mine', 'mine.parts is in the way'],
      ['good.js', 'node_modules', '--out must name a file'],
    ]) {
      const { code, stderr } = await build(root, entry, '--out', out);
      expect({ code, stderr }).toEqual({ code: 3, stderr: expect.stringContaining(message) });
    }
    expect(readdirSync(root)).toEqual(before);
    expect(await succeed(root, ['./tool'])).toBe('1\n');
  });

  test('replaces the parts of the last one', async () => {
    const root = source({ 'a.js': `await import('./b.js');`, 'b.js': 'console.log(1);' });
    await build(root, 'a.js', '--out', 'tool');
    await build(root, 'b.js', '--out', 'tool');
    expect(readdirSync(join(root, 'tool.parts')).filter((name) => name.endsWith('.map'))).toHaveLength(1);
    await build(root, 'b.js', '--out', 'tool', '--single-file');
    expect(existsSync(join(root, 'tool.parts'))).toBe(false);
  });
});
