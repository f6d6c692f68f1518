import { readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { parseAst } from 'rolldown/parseAst';
import { describe, expect, test } from 'vitest';
import { project, shell, toolFolder } from './support/tool.js';

// What a run loads is most of what it costs, and unlike time it is the same on every machine.

const tool = (imports: string, plugins: string, group = '{}') => `
import { Argument, Command, Flag, Group, int, lazy, Option, run } from 'argwright';
${imports}
class Format { @Flag() json = false; @Flag() csv = false; }
@Command({ name: 'serve' })
class Serve {
  @Option({ type: int({ max: 65535 }), env: 'PORT' }) port = 80;
  @Group(Format, ${group}) format;
  @Argument({ multiple: true }) files = [];
  run() {}
}
@Command({ name: 'tool', subcommands: [Serve, lazy('other', 'Not chosen', () => import('./other.js'))] })
class Tool {}
await run(Tool, { version: '1.0.0', plugins: [${plugins}] });
const opened = process.moduleLoadList.filter((name) => /^NativeModule (stream|net|tty|child_process)$/.test(name));
if (process.env.BUILT_INS) console.log(opened.join());
`;

const root = toolFolder({
  'plain.ts': tool('', ''),
  'ruled.ts': tool('', '', "{ rule: 'at-most-one' }"),
  'extended.ts': tool(
    `import { classValidator } from 'argwright/class-validator';
     import { completion } from 'argwright/completion';
     import { jobs } from 'argwright/jobs';
     import { mcp } from 'argwright/mcp';
     import { prompts } from 'argwright/prompts';`,
    'classValidator(), completion(), jobs(), mcp({ commands: [Serve] }), prompts()',
  ),
  'wordy.ts': `import { Command, run } from 'argwright';
    @Command({ name: 'wordy', description: 'many words '.repeat(40_000) }) class Wordy {}
    await run(Wordy);`,
  'other.js': 'throw new Error("a command that was not chosen has been loaded");',
  'hooks.js': `import { appendFileSync } from 'node:fs';
    export function load(url, context, next) { appendFileSync('loaded.txt', url + '\\n'); return next(url, context); }`,
  'trace.js': `import { register } from 'node:module'; register('./hooks.js', import.meta.url);`,
});

/** The files of argwright's and the libraries that a line loads, and their size. */
function loadedBy(line: string) {
  const { status } = shell(root, `rm -f loaded.txt; node --import ./trace.js ${line}`);
  const urls = readFileSync(join(root, 'loaded.txt'), 'utf8').trim().split('\n');
  const paths = urls
    .map((url) => (url.startsWith('file:') ? fileURLToPath(url) : url))
    .filter((path) => !path.startsWith(root));
  const files = paths.filter((path) => path.startsWith(project));
  return {
    status,
    names: paths.map((path) => basename(path)),
    bytes: files.reduce((sum, path) => sum + statSync(path).size, 0),
  };
}

test('a successful run loads the entry and one part, which stay small', () => {
  const { status, names, bytes } = loadedBy('plain.js serve --port 8080 --json a b c');
  expect({ status, names }).toEqual({ status: 0, names: ['index.js', 'part-main.js'] });
  expect(bytes).toBeLessThan(113_000);
});

test('a rule adds one small file', () => {
  const plain = loadedBy('plain.js serve');
  const { status, names, bytes } = loadedBy('ruled.js serve');
  expect({ status, more: names.slice(plain.names.length) }).toEqual({
    status: 0,
    more: [expect.stringMatching(/^chunk-rules/)],
  });
  expect(bytes - plain.bytes).toBeLessThan(12_000);
});

test('a command that writes nothing opens no stream', () => {
  expect(shell(root, 'plain serve', { BUILT_INS: '1' }).stdout).toBe('\n');
});

test('help into a pipe opens none either', () => {
  expect(shell(root, 'plain --help', { BUILT_INS: '1' }).stdout).toMatch(/^Usage: tool[\s\S]*\.\n\n$/);
});

test('help that is longer than a pipe holds arrives whole, also when the pipe does not block', () => {
  // Node makes a pipe non-blocking, and cannot undo that when it is killed.
  const unblock = `node -e 'process.stdout; process.kill(process.pid, "SIGKILL")'`;
  const direct = shell(root, 'wordy --help > help.txt; wc -c < help.txt').stdout;
  expect(Number(direct)).toBeGreaterThan(400_000);
  expect(shell(root, `(${unblock}; wordy --help) | (sleep 1; wc -c)`).stdout).toBe(direct);
});

test('a completion loads the plugin API, and neither help nor the wording of problems', () => {
  const before = loadedBy('extended.js serve').names;
  const { status, names } = loadedBy(`extended.js __complete fish 'tool serve --p'`);
  expect({
    status,
    more: names
      .filter((name) => !before.includes(name))
      .map((name) => name.replace(/^(chunk-.*)-.{8}\.js$|\.js$/, '$1'))
      .sort(),
  }).toEqual({
    status: 0,
    more: ['chunk-commands', 'part-description', 'part-plugin-api'],
  });
});

test('help without colour loads nothing but its own parts', () => {
  const { status, names, bytes } = loadedBy('plain.js --help');
  expect({ status, others: names.filter((name) => !/^(index|part-(main|description|help))/.test(name)) }).toEqual({
    status: 0,
    others: [],
  });
  expect(bytes).toBeLessThan(145_000);
});

test('plugins that a run does not use add only their declarations', () => {
  const { status, names, bytes } = loadedBy('extended.js serve');
  expect(status).toBe(0);
  expect(names.filter((name) => /^(part-(?!main)|node:)/.test(name))).toEqual([]);
  expect(names.length).toBeLessThan(16);
  expect(bytes).toBeLessThan(125_000);
});

describe('a plain one-file bundle', () => {
  const bundleOf = (contents: string) =>
    buildSync({ stdin: { contents, resolveDir: root }, bundle: true, minify: true, platform: 'node', write: false })
      .outputFiles[0]!.text;
  const bundle = bundleOf(`import { run } from 'argwright'; run(globalThis.Tool);`);

  test('has most of its code in function declarations, which V8 only skims', () => {
    const others = parseAst(bundle).body.filter(({ type }) => type !== 'FunctionDeclaration');
    expect(others.reduce((size, { start, end }) => size + end - start, 0)).toBeLessThan(bundle.length / 8);
  });

  test.each(['date', 'defineCommand', 'duration', 'pairs', 'tuple', 'url'])(
    'has %s only if the tool imports it',
    (name) => {
      const larger = bundleOf(`import { run, ${name} } from 'argwright'; run(globalThis.Tool, ${name});`);
      expect(larger.length - bundle.length).toBeGreaterThan(200);
    },
  );
});
