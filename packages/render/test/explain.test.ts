import { Argument, bytes, Command, createApp, Flag, Group, int, list, OneOf, Option, pairs, tuple } from 'argwright';
import { config } from 'argwright/config';
import { invoke } from 'argwright/testing';
import { expect, test } from 'vitest';
import { folder } from '../../../test/support/folder.js';

class Disk {
  @Option() folder = '.';
}

class Bucket {
  @Option() bucket?: string;
  @Option() region = 'north';
}

class Input {
  @Option({ type: int() }) page = 1;
  @Argument() file!: string;
}

@Command({ name: 'resize' })
class Resize {
  @Option({ type: int({ max: 100 }), env: 'QUALITY' }) quality = 80;
  @Option({ required: true }) out!: string;
  @Option({ multiple: true }) tag: string[] = [];
  @Option({ secret: true, env: 'TOKEN' }) token?: string;
  @Flag({ hidden: true }) debug = false;
  @OneOf([Disk, Bucket]) target?: Disk | Bucket;
  @Group(Input, { multiple: true }) inputs: Input[] = [];
  run() {
    throw new Error('It ran.');
  }
}

@Command({ name: 'kinds' })
class Kinds {
  @Option({ type: bytes() }) limit = 2048;
  @Option({ type: list() }) names: string[] = [];
  @Option({ type: pairs(int()) }) meta?: Map<string, number>;
  @Option({ type: tuple([int(), int()]) }) size?: [number, number];
  @Option({ secret: true, multiple: true }) key = ['hunter2'];
  @Argument({ multiple: true }) files: string[] = [];
  run() {}
}

@Command({ name: 'pics', subcommands: [Resize, Kinds] })
class Pics {
  @Flag({ short: 'v', global: true, count: true }) verbose = 0;
}

const app = createApp(Pics, { explain: true, plugins: [config({ profileOption: false })] });

async function rowsOf(line: string | string[], settings = {}) {
  const { stdout, stderr, exitCode } = await invoke(app, line, { cwd: folder(), ...settings });
  expect([exitCode, stderr]).toEqual([0, '']);
  return stdout.split('\n').map((row) => row.trim().split(/ {2,}/).join(' | '));
}

test('it lists each value with its origin, and runs nothing', async () => {
  const cwd = folder({ 'own.yaml': 'bucket: b', outer: '@inner', inner: '\n--tag two' });
  const line = 'resize --explain -vv --config own.yaml --tag one @outer a.png --page 2 b.png';
  expect(await invoke(app, line, { cwd, env: { QUALITY: '5', TOKEN: 'hunter2' } })).toMatchObject({
    status: 'exclusive-option',
    stdout: `pics
  --verbose    2                      command line
  --config     own.yaml               command line
  --no-config  false                  default
pics resize
  --quality    5                      environment variable QUALITY
  --out        (required, not given)
  --tag        one                    command line
               two                    response file inner:2:7, included from outer:1:1
  --token      ****                   environment variable TOKEN
  --bucket     b                      config file own.yaml:1:9
  --region     north                  default
  inputs 1
    --page     1                      default
    FILE       a.png                  command line
  inputs 2
    --page     2                      command line
    FILE       b.png                  command line
`,
  });
});

test('values are written as they would be typed, and a secret default is masked', async () => {
  const rows = await rowsOf('kinds --explain --names "a b,c" --meta a=1 --meta b=2 --size 3 4');
  expect(rows.slice(rows.indexOf('pics kinds') + 1, -1)).toEqual([
    '--limit | 2KiB | default',
    "--names | 'a b' c | command line",
    '--meta | a=1 b=2 | command line',
    '--size | 3 4 | command line',
    '--key | **** | default',
    'FILES | (none) | default',
  ]);
});

test('a list that is gathered from several places has a row for each', async () => {
  const rows = await rowsOf('kinds --explain --names a,b @more', { cwd: folder({ more: '--names c' }) });
  expect(rows).toEqual(expect.arrayContaining(['--names | a,b | command line', 'c | response file more:1:9']));
});

test('a hidden option shows once it is given', async () => {
  expect(await rowsOf('resize --explain --debug')).toContain('--debug | true | command line');
});

test('no value can steer the terminal or forge a row', async () => {
  expect(await rowsOf(['resize', '--explain', '--out', 'a\x1b[2J\nb'])).toContain(
    "--out | 'a\\x1b[2J\\nb' | command line",
  );
});

test('a very long list is cut, and says how much is left', async () => {
  const words = Array.from({ length: 1000 }, (_, index) => `f${index}`);
  expect((await rowsOf(['kinds', '--explain', ...words])).at(-2)).toMatch(/ f199 and 800 more \| command line$/);
  expect((await rowsOf(['resize', '--explain', ...words])).at(-2)).toBe('and 800 more');
});

test('a value that is refused is a problem here too', async () => {
  expect((await invoke(app, 'resize --explain', { cwd: folder(), env: { QUALITY: '140' } })).status).toBe('overflow');
});

test('a command with nothing to set says so, and without the setting there is no such option', async () => {
  @Command({ name: 'bare' })
  class Bare {
    run() {}
  }
  expect((await invoke(createApp(Bare, { explain: true }), '--explain')).stdout).toMatch(/no options/);
  expect((await invoke(Bare, '--explain')).status).toBe('unknown-option');
});

test('a private repeating group is named without its #', async () => {
  @Command({ name: 'tool' })
  class Private {
    @Group(Input, { multiple: true }) #inputFiles: Input[] = [];
    run() {
      return void this.#inputFiles;
    }
  }
  const { stdout } = await invoke(createApp(Private, { explain: true }), '--explain a.txt');
  expect(stdout).toMatch(/^\s*input-files\b/m);
});
