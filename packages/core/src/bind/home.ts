import type { Scan } from '../scan/scan.js';
import type { ValueContext } from '../values/value-type.js';
import type { Slot } from './frame.js';

/** Whether the `~` that begins a path is plain text, because it was quoted or a shell has seen it and left it. */
function isPlainTilde(path: string, first: number, count: number, { words }: Scan): boolean {
  for (let position = first; position < first + count; position++) {
    const { source, offset } = words.placeAt(position);
    const index = (source.words[offset] as string).lastIndexOf(path);
    if (index < 0) continue;
    // The words that a program has made are exact.
    if (source.isLiteral) return true;
    return source.isQuoted ? source.isQuoted(offset, index) : index === 0;
  }
  // A wildcard has given it, so it is the name of a real file.
  return true;
}

/**
 * How the paths of one occurrence are resolved. `position` is its place on the line, if it has one.
 * A leading `~` that no shell could expand is the home folder, unless a folder of that name is there.
 */
export function pathResolverFor(
  { field, supplied }: Pick<Slot, 'field' | 'supplied'>,
  position: number | undefined,
  scan: Scan,
  context: ValueContext,
): (path: string) => string {
  if (supplied?.resolvePath) return supplied.resolvePath;
  return (path) => {
    // A source that calls itself `argv` stands in for the words of a program, which are exact.
    const isPlain =
      position === undefined ? supplied?.origin.kind === 'argv' : isPlainTilde(path, position, field.arity, scan);
    return isPlain ? path : (context.expandHome?.(path) ?? path);
  };
}
