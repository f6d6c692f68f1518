import type { Stats } from 'node:fs';

const fs = process.getBuiltinModule('node:fs');

/** What V8 has compiled of one part. */
export interface CacheEntry {
  /** The kinds of run whose compiled functions are in it. */
  readonly runs: readonly string[];
  readonly data: Uint8Array;
}

/** The user's folder for argwright's caches, which may not exist. */
export function cacheFolder(): string {
  const { env, platform } = process;
  const home = (): string => env.HOME || process.getBuiltinModule('node:os').homedir();
  if (platform === 'win32') return `${env.LOCALAPPDATA || `${home()}/AppData/Local`}/argwright`;
  if (env.XDG_CACHE_HOME?.startsWith('/')) return `${env.XDG_CACHE_HOME}/argwright`;
  return `${home()}/${platform === 'darwin' ? 'Library/Caches' : '.cache'}/argwright`;
}

/** Whether only this user can write to it. Windows has no such bits, and keeps each user's profile private. */
export function isPrivate({ uid, mode }: Stats): boolean {
  return !process.geteuid || (uid === process.geteuid() && (mode & 0o022) === 0);
}

/** Tells one state of a file from any other. Nobody can set a file's `ctime`. */
export function stampOf(path: string): string {
  const { ino, size, mtimeMs, ctimeMs } = fs.statSync(path);
  return `${ino}-${size}-${mtimeMs}-${ctimeMs}`;
}

/**
 * A file is two equal halves. Each is a line with the stamp and the runs, and then the data. V8 notices neither damaged
 * data nor a changed source of the same length: comparing the halves finds the first, and the stamp finds the second.
 * A checksum would cost more, because its module must be loaded.
 */
export function encodeEntry({ runs, data }: CacheEntry, stamp: string): Buffer {
  const text = [stamp, ...runs].join(' ');
  // The line is padded to a multiple of 8 bytes, or V8 would copy the data to align it.
  const lineLength = Math.ceil((text.length + 1) / 8) * 8;
  const line = Buffer.from(`${text.padEnd(lineLength - 1)}\n`);
  return Buffer.concat([line, data, line, data]);
}

/** Whether the file goes on with these same bytes. It is read in pieces, since fresh memory costs more than the reading. */
function continuesWith(descriptor: number, bytes: Uint8Array): boolean {
  const piece = new Uint8Array(32_768);
  for (let start = 0; start < bytes.length; start += piece.length) {
    const read = piece.subarray(0, fs.readSync(descriptor, piece, 0, piece.length, null));
    if (Buffer.compare(read, bytes.subarray(start, start + piece.length)) !== 0) return false;
  }
  return true;
}

/** The entry in a file, if that is private, whole and made from the stamped source. Throws if it cannot be read. */
export function readEntry(path: string, stamp: string): CacheEntry | undefined {
  // Opening a named pipe would otherwise wait for a writer.
  const descriptor = fs.openSync(path, fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK);
  try {
    const stats = fs.fstatSync(descriptor);
    if (!isPrivate(stats)) return undefined;
    // Not a Buffer, whose methods Node 20 would first have to compile.
    const half = new Uint8Array(stats.size / 2);
    fs.readSync(descriptor, half, 0, half.length, null);
    if (!continuesWith(descriptor, half)) return undefined;
    const start = half.indexOf(10) + 1;
    const [madeFrom, ...runs] = String.fromCharCode(...half.subarray(0, start))
      .trim()
      .split(' ');
    return madeFrom === stamp && start < half.length ? { runs, data: half.subarray(start) } : undefined;
  } finally {
    fs.closeSync(descriptor);
  }
}
