import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Archive, Program, StepTable } from '../launcher/program.js';
import { ownPackage } from '../own-package.js';
import { SHEBANG } from '../shebang.js';
import type { OutputFile } from './copies.js';
import type { Linked } from './link.js';

/** The tool's own file, and the files of the folder beside it. */
export interface Assembly {
  readonly script: string;
  readonly files: ReadonlyMap<string, OutputFile>;
}

/** Where the parts go: into a folder of this name, into the script, or with the script into Node's executable. */
export type Layout = { readonly folder: string } | 'single-file' | 'executable';

const asFile = (text: string): OutputFile => ({ bytes: Buffer.from(text), mode: 0o644 });

function archive(files: ReadonlyMap<string, OutputFile>): Archive {
  return {
    files: Array.from(files, ([path, { mode, bytes }]) => [path, mode, bytes.length]),
    content: gzipSync(Buffer.concat(Array.from(files.values(), ({ bytes }) => bytes))).toString('base64'),
  };
}

/** One of the launcher's modules. argwright's own build has made each an expression whose value is its exports. */
function launcherCode(name: 'launch' | 'run-steps' | 'support'): string {
  return readFileSync(join(ownPackage().folder, 'dist/launcher', `${name}.js`), 'utf8').trim();
}

/** The code of the launcher's `FirstPart`. The steps stay on their lines, so that the source map stays true. */
function asFirstPart(steps: string, table: StepTable): string {
  return `Object.assign(${steps}, ${JSON.stringify(table)}, ${launcherCode('run-steps')})\n`;
}

export function assemble(
  { parts, ...table }: Linked,
  copies: ReadonlyMap<string, OutputFile>,
  layout: Layout,
): Assembly {
  const [launch, support] = [launcherCode('launch'), launcherCode('support')];
  const code = [
    ...parts.map((part, index) => [`${index}`, index === 0 ? asFirstPart(part.code, table) : part.code] as const),
    ['support', support] as const,
  ];
  const hash = createHash('sha256').update(JSON.stringify(code));
  for (const [path, { bytes }] of copies) hash.update(JSON.stringify([path, bytes.length])).update(bytes);
  const id = hash.digest('hex').slice(0, 16);
  const maps = new Map(parts.map(({ map }, index) => [`${id}-${index}.js.map`, asFile(map)]));

  const scriptOf = (program: Program): string =>
    `${SHEBANG}\n${launch}.launch(${JSON.stringify(program)}, ...(typeof __filename === 'string' ? [require, __filename] : []));\n`;
  if (typeof layout === 'object') {
    const scripts = code.map(([name, text]) => [`${id}-${name}.js`, asFile(text)] as const);
    return { script: scriptOf({ id, ...layout }), files: new Map([...scripts, ...maps, ...copies]) };
  }
  const embedded = Object.fromEntries(code) as Program['embedded'];
  const archives = { maps: archive(maps), files: archive(copies) };
  return {
    script: scriptOf({ id, executable: layout === 'executable', embedded, archives }),
    files: new Map(),
  };
}
