import { Readable, Writable } from 'node:stream';
import { Command, createApp, DefinitionError, defineCommand, exitWith, Flag, Option } from 'argwright';
import { completion } from 'argwright/completion';
import { config } from 'argwright/config';
import { describeOutput, Output, output } from 'argwright/output';
import { invoke } from 'argwright/testing';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { z } from 'zod';
import { folder } from '../../../test/support/folder.js';
import { appOf, print, sink } from './support.js';

const files = [
  { name: 'a.png', size: 1024, owner: 'root' },
  { name: 'bb.png', size: 7, owner: 'www' },
];
const columns = ['name', 'size'];

describe('formats', () => {
  test.each([
    ['', 'name\tsize\na.png\t1024\nbb.png\t7\n'],
    ['--format csv', 'name,size\na.png,1024\nbb.png,7\n'],
    ['--format table', 'name    size\na.png   1024\nbb.png     7\n'],
    ['--json', `${JSON.stringify(files)}\n`],
    ['--format jsonl', files.map((file) => `${JSON.stringify(file)}\n`).join('')],
    ['--format yaml --fields size,name', '- size: 1024\n  name: a.png\n- size: 7\n  name: bb.png\n'],
    ['--json --fields size --fields size', '[{"size":1024},{"size":7}]\n'],
  ])('%j is the same for every kind of collection', async (line, stdout) => {
    const sources = [
      () => files,
      async () => new Set(files),
      () => files.values(),
      () => Readable.from(files),
      async function* () {
        yield* files;
      },
    ];
    for (const source of sources) {
      expect(await print(source, line, { columns })).toMatchObject({ exitCode: 0, stdout, stderr: '', value: files });
    }
  });

  test('a single record is no array', async () => {
    expect(await print(files[0], '--json')).toMatchObject({ stdout: `${JSON.stringify(files[0])}\n`, value: files[0] });
    expect((await print(files[0], '--format yaml')).stdout).toBe('name: a.png\nsize: 1024\nowner: root\n');
    expect((await print(new Map([['a', 1]]))).stdout).toBe('a\n1\n');
  });

  test.each([
    ['json', '[]\n', '[]\n'],
    ['yaml', '[]\n', '[]\n'],
    ['jsonl', '', ''],
    ['csv', 'name,size\n', ''],
    ['table', 'name  size\n', ''],
  ])('no records as %s', async (format, declared, undeclared) => {
    expect(await print([], `--format ${format}`, { columns })).toMatchObject({ stdout: declared, value: [] });
    expect((await print([], `--format ${format}`)).stdout).toBe(undeclared);
  });

  test('a terminal gets a table, indented JSON, and CSV without control characters', async () => {
    const run = async (...words: string[]) => {
      const stdout = sink({ isTTY: true, columns: 80 });
      await appOf(() => [{ a: 'x\x1b[2J' }]).run(words, { stdout, env: { NO_COLOR: '1' } });
      return stdout.text;
    };
    expect(await run()).toBe('a\nx\\x1b[2J\n');
    expect(await run('--json')).toBe(`${JSON.stringify([{ a: 'x\x1b[2J' }], undefined, 2)}\n`);
    expect(await run('--format=csv')).toBe('a\nx\\x1b[2J\n');
  });

  test('each kind of value has its form', async () => {
    const record = {
      date: new Date(0),
      big: -(2n ** 70n),
      map: new Map<unknown, unknown>([[1, new Set([2n])]]),
      url: new URL('https://example.com/a b'),
      bytes: Buffer.from('hi'),
      none: undefined,
      nan: Number.NaN,
      yes: true,
    };
    const json = {
      date: '1970-01-01T00:00:00.000Z',
      big: '-1180591620717411303424',
      map: { 1: ['2'] },
      url: 'https://example.com/a%20b',
      bytes: 'aGk=',
      nan: null,
      yes: true,
    };
    expect(JSON.parse((await print(record, '--json')).stdout)).toEqual(json);
    expect(parseYaml((await print(record, '--format yaml')).stdout, { version: '1.1' })).toEqual(json);
    expect((await print(record, '--json --fields none')).stdout).toBe('{"none":null}\n');
    expect((await print(record, '--format csv')).stdout.split('\n')[1]).toBe(
      `${json.date},${json.big},"{""1"":[""2""]}",${json.url},aGk=,,NaN,true`,
    );
    expect((await print(record, '--format table')).stdout.split('\n')[1]).toMatch(
      /\{"1":\["2"\]\} .* aGk= +- +NaN +true$/,
    );
  });

  test('formulas stay text, and numbers stay numbers', async () => {
    const { stdout } = await print([{ '=h': '=1+1', b: '-5', c: -5, d: '@x', e: '+1' }], '--format csv');
    expect(stdout).toBe("'=h,b,c,d,e\n'=1+1,'-5,-5,'@x,'+1\n");
  });

  test('getters, toJSON, bare values, odd keys and a reused object', async () => {
    class User {
      password = 'hunter2';
      toJSON() {
        return { id: 1 };
      }
    }
    class Box {
      get area() {
        return 6;
      }
    }
    expect((await print([new User()])).stdout).toBe('id\n1\n');
    expect((await print([new Box()], '', { columns: ['area', 'constructor'] })).stdout).toBe(
      'area\tconstructor\n6\t\n',
    );
    expect((await print(['a', 2])).stdout).toBe('value\na\n2\n');
    expect((await print(['a', 2], '--json')).stdout).toBe('["a",2]\n');
    expect((await print(JSON.parse('{"__proto__":1}'), '--json')).stdout).toBe('{"__proto__":1}\n');
    function* reuse() {
      const record = { n: 0 };
      while (++record.n < 3) yield record;
    }
    expect((await print(reuse)).stdout).toBe('n\n1\n2\n');
    const loop: any = {};
    loop.loop = loop;
    expect(await print(loop, '--json')).toMatchObject({ exitCode: 1, stdout: '' });
  });

  test('the columns are those of all records, and one that comes too late is warned of', async () => {
    expect((await print([{ a: 1 }, { b: 2 }])).stdout).toBe('a\tb\n1\t\n\t2\n');
    const wide = { a: 'x'.repeat(2 ** 21) };
    expect((await print([wide, { b: 2 }])).stdout).toMatch(/^a\tb\n/);
    const { stderr, exitCode } = await print([wide, { b: 2 }, { b: 3 }].values());
    expect([exitCode, stderr.match(/field 'b' is left out/g)?.length]).toEqual([0, 1]);
  });
});

describe('--fields', () => {
  test('a mistyped name is a problem with a suggestion, and the command does not run', async () => {
    const run = vi.fn(() => files);
    const { exitCode, problems, stderr } = await print(run, '--fields name,szie', { columns });
    expect([exitCode, problems[0]?.status]).toEqual([2, 'invalid-value']);
    expect(stderr).toMatch(/Did you mean '?size/);
    expect((await print(run, ['--fields', ''] as never, { columns })).status).toBe('empty-value');
    expect(run).not.toHaveBeenCalled();
  });

  test('it may name the extra fields, and those of the schema', async () => {
    const schema = z.object({ name: z.string(), size: z.number(), owner: z.string() });
    expect((await print(files, '--fields owner', { columns, extraFields: ['owner'] })).stdout).toBe(
      'owner\nroot\nwww\n',
    );
    expect((await print(files, '--fields owner', { columns, schema })).stdout).toBe('owner\nroot\nwww\n');
    expect((await print(files, '--fields onwer', { schema })).problems).toHaveLength(1);
  });

  test('with nothing declared it is checked against the records', async () => {
    for (const source of [files, files.values()]) {
      const { exitCode, stdout, stderr } = await print(source, '--json --fields szie');
      expect([exitCode, stdout]).toEqual([2, '']);
      expect(stderr).toContain('Did you mean size?');
    }
    expect((await print([{ a: 1 }, { b: 2 }], '--fields b')).stdout).toBe('b\n""\n2\n');
  });
});

describe('schema', () => {
  test('what it gives is printed, in its order', async () => {
    const schema = z.object({ size: z.number(), name: z.string() });
    expect((await print(files, '', { schema })).stdout).toBe('size\tname\n1024\ta.png\n7\tbb.png\n');
    expect((await print([], '', { schema })).stdout).toBe('size\tname\n');
    expect((await print(files[1], '--json', { schema: v.object({ size: v.number() }) })).stdout).toBe('{"size":7}\n');
  });

  test('a record that does not fit fails the run', async () => {
    const { exitCode, stderr } = await print(files, '', { schema: z.object({ size: z.number().min(10) }) });
    expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/record 2 does not fit .*size: /)]);
  });

  test('it is described as JSON holds it', async () => {
    const schema = z.object({ at: z.date(), n: z.bigint() });
    const described = await describeOutput(Output({ schema })(defineCommand({ name: 'a' })));
    expect(described?.recordSchema?.properties).toMatchObject({ at: { format: 'date-time' }, n: { type: 'string' } });
    expect(await describeOutput(defineCommand({ name: 'a' }))).toBeUndefined();
  });
});

describe('streams', () => {
  async function* failing() {
    yield* files;
    throw new Error('disk on fire');
  }

  test('after an error halfway, JSON and YAML do not parse, and lines are whole', async () => {
    const [json, yaml, csv] = await Promise.all(['json', 'yaml', 'csv'].map((f) => print(failing, `--format ${f}`)));
    for (const run of [json, yaml, csv]) expect([run!.exitCode, run!.value]).toEqual([1, undefined]);
    expect(() => JSON.parse(json!.stdout)).toThrow();
    expect(() => parseYaml(yaml!.stdout)).toThrow();
    expect(csv!.stdout).toBe('name,size,owner\na.png,1024,root\nbb.png,7,www\n');
  });

  test('an error before the first record prints nothing', async () => {
    const fails = () => Readable.from(failing()).drop(2);
    for (const format of ['json', 'yaml', 'csv', 'table']) {
      expect(await print(fails, `--format ${format}`, { columns })).toMatchObject({ exitCode: 1, stdout: '' });
    }
  });

  test('a record is printed while the command waits for the next', async () => {
    const stdout = sink();
    const app = appOf(async function* () {
      yield { n: 1 };
      await vi.waitFor(() => expect(stdout.text).toBe('n\n1\n'), 20_000);
      yield { n: 2 };
    });
    expect([await app.run([], { stdout }), stdout.text]).toEqual([0, 'n\n1\n2\n']);
  });

  test('a slow reader holds the command back, and an interrupt ends its generator', async () => {
    const controller = new AbortController();
    const stdout = new Writable({ write: () => void setImmediate(() => setImmediate(() => controller.abort())) });
    let count = 0;
    let closed = false;
    const app = appOf(function* () {
      try {
        for (;;) yield { n: count++ };
      } finally {
        closed = true;
        stdout.destroy(new Error('gone'));
      }
    });
    expect(await app.run(['--json'], { stdout, stderr: sink(), signal: controller.signal })).toBe(130);
    expect([closed, count < 20_000]).toEqual([true, true]);
  });

  test('a stream that is destroyed without an error fails the run, and ends its generator', async () => {
    const stdout = new Writable({ write: () => void setTimeout(() => stdout.destroy()) });
    const stderr = sink();
    let closed = false;
    const app = appOf(function* () {
      try {
        for (;;) yield { n: 1 };
      } finally {
        closed = true;
      }
    });
    expect([await app.run([], { stdout, stderr }), closed]).toEqual([1, true]);
    expect(stderr.text).toContain('the output was closed before all the records were written');
  });
});

describe('declaring', () => {
  test('only a command with @Output has the options, and they yield to its own', async () => {
    @Command({ name: 'list' })
    @Output()
    class List {
      @Option() format = 'png';
      run() {
        return { format: this.format };
      }
    }
    @Command({ name: 'plain' })
    class Plain {
      @Flag() json = false;
      run() {
        return { dropped: true };
      }
    }
    const app = createApp(defineCommand({ name: 'tool', subcommands: [List, Plain] }), { plugins: [output()] });
    expect((await invoke(app, 'list --format gif --json')).stdout).toBe('{"format":"gif"}\n');
    expect(await invoke(app, 'plain --json')).toEqual({
      exitCode: 0,
      status: 'ok',
      stdout: '',
      stderr: '',
      problems: [],
    });
    expect((await invoke(app, 'plain --fields a')).status).toBe('unknown-option');
    expect((await invoke(app, 'list --help')).stdout).toContain('--fields');
    expect((await invoke(app, 'plain --help')).stdout).not.toContain('--fields');
  });

  test('--json and --format conflict, and an exit prints nothing', async () => {
    expect((await print(files, '--json --format csv')).status).toBe('conflict');
    expect(await print(() => exitWith(3), '--json')).toMatchObject({ exitCode: 3, stdout: '' });
  });

  test('defaultFormat and render', async () => {
    const settings = { defaultFormat: 'table', render: (all: readonly unknown[]) => `${all.length} files\n` } as const;
    expect((await print(files, '', settings)).stdout).toBe('2 files\n');
    expect((await print(files, '--fields size', settings)).stdout).toBe('size\n1024\n   7\n');
    expect((await print(files[1], '--fields size', { defaultFormat: () => 'json' })).stdout).toBe('{"size":7}\n');
  });

  test('without the plugin a run is refused, but the method can be called', async () => {
    @Command({ name: 'list' })
    @Output()
    class List {
      run() {
        return files;
      }
    }
    await expect(invoke(List)).rejects.toThrow(/List: @Output needs output\(\)/);
    expect(new List().run()).toBe(files);
  });

  test.each([{ columns: [] }, { columns: 'name' }, { schema: {} }, { defaultFormat: 'xml' }])(
    '%j is refused',
    (bad) => {
      expect(() => appOf(() => files, bad as never)).toThrow(DefinitionError);
    },
  );
});

describe('with other plugins and readers', () => {
  const List = Output({ columns })(
    defineCommand({
      name: 'list',
      flags: { fail: {} },
      run({ fail }, { warn }) {
        warn('slow disk');
        if (fail) throw new Error('disk on fire');
        return files;
      },
    }),
  );
  const Plain = defineCommand({ name: 'plain', flags: { json: {} }, run() {} });
  const Tool = defineCommand({ name: 'tool', subcommands: [List, Plain] });
  const app = createApp(Tool, { plugins: [output(), completion(), config()] });

  test.each(['--json', '--format json', '--format=jsonl'])('with %s, all that goes to stderr is JSON', async (flag) => {
    for (const more of ['', '--fail', '--bogus', '--fields szie']) {
      const lines = (await invoke(app, `list ${more} ${flag}`)).stderr.trimEnd().split('\n');
      for (const line of lines) expect(JSON.parse(line)).toBeTypeOf('object');
    }
  });

  test.each([
    ['--json=false', /^tool list: /],
    ['--json --json=OFF', /^tool list: /],
    ['--json=false --json', /^\{/],
    ['--json=yes', /^\{/],
  ])('the last use decides the form of problems: %s', async (words, start) => {
    expect((await invoke(app, `list ${words} --bogus`)).stderr).toMatch(start);
  });

  test("an author's own --json that is negated leaves problems as text", async () => {
    @Command({ name: 'own' })
    @Output()
    class Own {
      @Flag({ negatable: true }) json = false;
      run() {
        return [];
      }
    }
    const own = createApp(Own, { plugins: [output()] });
    expect((await invoke(own, '--json --bogus')).stderr).toMatch(/^\{/);
    expect((await invoke(own, '--json --no-json --bogus')).stderr).toMatch(/^own: /);
  });

  test("another command's own --json leaves its problems as text", async () => {
    expect((await invoke(app, 'plain --json --bogus')).stderr).toMatch(/^tool plain: /);
  });

  test('--fields completes, after a comma too', async () => {
    const { stdout } = await invoke(app, ['__complete', 'fish', 'tool list --fields name,']);
    expect(stdout).toContain('name,size');
    expect(stdout).not.toContain('name,name');
  });

  test('a config file sets the format, and --json beats it', async () => {
    const cwd = folder({ 'tool.json': '{ "format": "csv", "fields": ["size"] }' });
    expect((await invoke(app, 'list --config tool.json', { cwd })).stdout).toBe('size\n1024\n7\n');
    expect((await invoke(app, 'list --config tool.json --json', { cwd })).stdout).toBe('[{"size":1024},{"size":7}]\n');
    expect(await invoke(app, 'plain --config tool.json', { cwd })).toMatchObject({ exitCode: 0, stderr: '' });
  });
});
