/** A script from its start to its exit. Its name says how it was made: see `Workbench.make`. */
export interface WholeRun {
  readonly script: string;
  readonly words: readonly string[];
  /** What it must print. */
  readonly prints: string;
  readonly env?: Readonly<Record<string, string>>;
}

/** Parsing alone, in a process that has loaded the library. */
export interface Parsing {
  readonly tool: string;
  readonly shape: 'warm' | 'arguments' | 'file' | 'options';
  readonly count?: number;
}

export type Subject = WholeRun | Parsing;

/** One measure of argwright, and what it is compared with, by name. */
export interface Row {
  readonly label: string;
  readonly ours: Subject;
  readonly theirs: Readonly<Record<string, Subject>>;
}

export const FEW = 100_000;
export const MANY = 1_000_000;

export const PEERS: readonly string[] = [
  'parse-args',
  'mri',
  'cac',
  'stricli',
  'commander',
  'clipanion',
  'oclif',
  'optique',
  'yargs',
  'nest-commander',
];

const LINE = 'serve --port 8080 --host example.org -v --tag a --tag b one two'.split(' ');

const serve = (script: string, env?: WholeRun['env']): WholeRun => ({ script, words: LINE, prints: '8080', env });
const help = (script: string): WholeRun => ({ script, words: ['serve', '--help'], prints: '--port' });
const task = (commands: number): WholeRun => ({
  script: 'lazy.built.cjs',
  words: ['task7', '--port', '81'],
  prints: '81',
  env: { COMMANDS: String(commands) },
});

const bundled = { 'commander, bundled': serve('commander.bundled.cjs'), 'cac, bundled': serve('cac.bundled.cjs') };
const bundledHelp = { 'commander, bundled, `--help`': help('commander.bundled.cjs') };

function parsed(label: string, shape: Parsing['shape'], count?: number): Row {
  const by = (tool: string): Parsing => ({ tool, shape, count });
  return { label, ours: by('argwright'), theirs: { 'argwright 0.1.0': by('released/argwright'), mri: by('mri') } };
}

function growth(label: string, shape: Parsing['shape']): Row {
  const of = (count: number): Parsing => ({ tool: 'argwright', shape, count });
  return { label, ours: of(MANY), theirs: { '100,000': of(FEW) } };
}

/** By the name that chooses a row on the command line. */
export const ROWS: Readonly<Record<string, Row>> = {
  built: {
    label: 'a run, built',
    ours: serve('plain.built.cjs'),
    theirs: { ...bundled, 'a script that only prints': serve('printing.bundled.cjs') },
  },
  uncached: {
    label: 'a run, built, with no code cache',
    ours: serve('plain.built.cjs', { NODE_DISABLE_COMPILE_CACHE: '1' }),
    theirs: bundled,
  },
  'single-file': { label: 'a run, built with `--single-file`', ours: serve('plain.single.cjs'), theirs: bundled },
  installed: {
    label: 'a run, installed',
    ours: serve('plain.installed.mjs'),
    theirs: {
      'commander, installed': serve('commander.installed.mjs'),
      'cac, installed': serve('cac.installed.mjs'),
    },
  },
  bundled: { label: 'a run, as a plain one-file bundle', ours: serve('plain.bundled.cjs'), theirs: bundled },
  help: { label: '`--help`, built', ours: help('plain.built.cjs'), theirs: bundledHelp },
  tab: {
    label: 'one Tab, built',
    ours: { script: 'completing.built.cjs', words: ['__complete', 'fish', 'tool serve --p'], prints: '--port' },
    theirs: bundledHelp,
  },
  validated: {
    label: 'a run, built, with completion and two class-validator rules',
    ours: serve('validated.built.cjs'),
    theirs: bundled,
  },
  lazy: { label: 'a run, built, of one of 1,000 lazy commands', ours: task(1000), theirs: { 'one of 10': task(10) } },
  warm: parsed('a warm parse', 'warm'),
  million: parsed('1,000,000 arguments', 'arguments', MANY),
  'million-file': growth('1,000,000 arguments from a response file', 'file'),
  'million-options': growth('1,000,000 uses of an option', 'options'),
};

/** The columns of the table of all libraries, for one of them. */
export function columnsOf(tool: string): readonly [run: WholeRun, warm: Parsing, few: Parsing, many: Parsing] {
  return [
    serve(`${tool === 'argwright' ? 'plain' : tool}.installed.mjs`),
    { tool, shape: 'warm' },
    { tool, shape: 'arguments', count: FEW },
    { tool, shape: 'arguments', count: MANY },
  ];
}
