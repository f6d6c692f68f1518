import * as fs from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { execute } from '../../../test/support/execute.js';
import { folder } from '../../../test/support/folder.js';
import { node, ship, source } from './build-support.js';

/** Reports whether V8 took a code cache for the tool's first part. */
const SPY = `const vm = require('node:vm');
let seen;
vm.Script = class extends vm.Script {
  constructor(...given) { super(...given); seen ??= process.stderr.write(this.cachedDataRejected === false ? 'cached' : 'compiled'); }
};`;

let tool = '';
beforeAll(async () => {
  const main = `console.log('first'); if (process.argv[2]) await import('./lazy.js');`;
  ({ tool } = await ship(source({ 'main.js': main, 'lazy.js': 'globalThis.lazy = true;' }), 'main.js'));
});

/** A home in which the tool has run once. */
async function warmHome(script = tool) {
  const home = folder({ 'spy.cjs': SPY });
  const cache = join(home, '.cache/argwright/code');
  /** How the tool was started. It must have done its work either way. */
  async function start({ env = {}, words = [] as string[], prints = 'first\n' } = {}) {
    const { code, stdout, stderr } = await execute(home, [node, '-r', './spy.cjs', script, ...words], env);
    expect({ code, stdout }).toEqual({ code: 0, stdout: prints });
    return stderr;
  }
  expect(await start()).toBe('compiled');
  const file = join(cache, fs.readdirSync(cache).find((name) => name.includes('-0-'))!);
  return { home, cache, file, start };
}

test('the first run writes a private cache, and only a new kind of run writes it again', async () => {
  const { cache, file, start } = await warmHome();
  expect([cache, file].map((path) => fs.statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
  const { ino } = fs.statSync(file);
  expect([await start(), fs.statSync(file).ino]).toEqual(['cached', ino]);
  expect(await start({ words: ['lazy'] })).toBe('cached');
  expect(fs.statSync(file).ino).not.toBe(ino);
});

test('a cache that is damaged or foreign is passed over, and replaced', async () => {
  const { file, start } = await warmHome();
  const damages: ((bytes: Buffer) => Uint8Array)[] = [
    () => Buffer.alloc(0),
    (bytes) => bytes.subarray(0, bytes.indexOf('\n') + 1),
    (bytes) => bytes.subarray(0, -2),
    (bytes) => bytes.fill(0xaa, bytes.length >> 2, (bytes.length >> 2) + 8),
    (bytes) => bytes.subarray(0, bytes.length / 2),
    (bytes) => Buffer.alloc(bytes.length),
    (bytes) => bytes.fill(bytes.at(-1)! ^ 1, bytes.length - 1),
    // As from another V8: the header of both copies of the data differs.
    (bytes) => {
      const start = bytes.indexOf('\n') + 1;
      for (const copy of [start, start + bytes.length / 2]) bytes[copy + 4] ^= 1;
      return bytes;
    },
  ];
  for (const damage of damages) {
    fs.writeFileSync(file, damage(fs.readFileSync(file)));
    expect([await start(), await start()]).toEqual(['compiled', 'cached']);
  }
});

test("a whole cache of another part, put under this one's name, is passed over", async () => {
  const { cache, file, start } = await warmHome();
  await start({ words: ['lazy'] });
  fs.copyFileSync(join(cache, fs.readdirSync(cache).find((name) => name.includes('-1-'))!), file);
  expect([await start(), await start()]).toEqual(['compiled', 'cached']);
});

test('a part that was edited, even to the same length and date, is compiled again', async () => {
  const copy = join(folder(), 'tool.cjs');
  fs.copyFileSync(tool, copy);
  fs.cpSync(`${tool}.parts`, `${copy}.parts`, { recursive: true });
  const part = join(`${copy}.parts`, fs.readdirSync(`${copy}.parts`).find((name) => name.endsWith('-0.js'))!);
  fs.utimesSync(part, 1, 1);
  const { start } = await warmHome(copy);
  fs.writeFileSync(part, fs.readFileSync(part, 'utf8').replace('first', 'other'));
  fs.utimesSync(part, 1, 1);
  expect(await start({ prints: 'other\n' })).toBe('compiled');
});

test('two copies of a tool each keep their cache', async () => {
  const { home, start } = await warmHome();
  const copy = join(folder(), 'tool.cjs');
  fs.copyFileSync(tool, copy);
  fs.cpSync(`${tool}.parts`, `${copy}.parts`, { recursive: true });
  expect((await execute(home, [node, copy])).stdout).toBe('first\n');
  expect(await start()).toBe('cached');
});

describe('none is read from where another user could write', () => {
  test('a file or folder that is open to others', async () => {
    const { cache, file, start } = await warmHome();
    fs.chmodSync(file, 0o620);
    expect(await start()).toBe('compiled');
    fs.chmodSync(cache, 0o707);
    const { ino } = fs.statSync(file);
    expect([await start(), fs.statSync(file).ino]).toEqual(['compiled', ino]);
  });

  test('a link', async () => {
    const { home, file, start } = await warmHome();
    fs.renameSync(file, join(home, 'elsewhere'));
    fs.symlinkSync(join(home, 'elsewhere'), file);
    expect(await start()).toBe('compiled');
  });

  test.runIf(process.geteuid?.() === 0)(
    "another user's file or folder, and nothing is made in their home",
    async () => {
      const { home, cache, file, start } = await warmHome();
      for (const path of [file, cache]) {
        fs.chownSync(path, 54321, 54321);
        expect(await start()).toBe('compiled');
      }
      fs.rmSync(join(home, '.cache'), { recursive: true });
      fs.chownSync(home, 54321, 54321);
      await start();
      expect(fs.readdirSync(home)).toEqual(['spy.cjs']);
    },
  );
});

test('a run without a usable cache folder, or with the cache turned off, leaves nothing', async () => {
  const { home, start } = await warmHome();
  fs.rmSync(join(home, '.cache'), { recursive: true });
  expect(await start({ env: { XDG_CACHE_HOME: join(home, 'spy.cjs') } })).toBe('compiled');
  expect(await start({ env: { HOME: join(home, 'absent') } })).toBe('compiled');
  expect(await start({ env: { NODE_DISABLE_COMPILE_CACHE: '1' } })).toBe('');
  expect(fs.readdirSync(home)).toEqual(['spy.cjs']);
});

test('the oldest files go when there are many', async () => {
  const { cache, start } = await warmHome();
  for (let index = 0; index < 600; index++) {
    fs.writeFileSync(join(cache, `old-${index}`), '');
    fs.utimesSync(join(cache, `old-${index}`), index, index);
  }
  await start({ words: ['lazy'] });
  expect([fs.readdirSync(cache).length, fs.existsSync(join(cache, 'old-0')), await start()]).toEqual([
    300,
    false,
    'cached',
  ]);
});
