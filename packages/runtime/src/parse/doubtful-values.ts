import { type Field, type FieldOccurrence, occurrencesIn, type Slot } from '@argwright/core';
import { isTyped, type ParseState } from './state.js';

/** Only so many uses of a field are looked at, since a line may have a million. */
const USES_CHECKED = 100;

function doubtAboutText({ type }: Field, { values: [text = ''], origin }: FieldOccurrence): string | undefined {
  const takesAnyText = /^(?:string|path|file|directory)$/.test(type.name);
  return origin.kind === 'env' && takesAnyText && /^(?:true|false)$/i.test(text) ? 'boolean-text' : undefined;
}

function doubtAboutList({ type }: Field, { values: [text = ''], origin }: FieldOccurrence): string | undefined {
  const isPlainList = type.item?.name === 'string' && !type.settings;
  if (!isPlainList || (origin.kind !== 'argv' && origin.kind !== 'file')) return undefined;
  if (text.endsWith(',')) return 'unfinished-list';
  // PowerShell reads `a,b` as an array, and a script that passes it on turns that into the one word `a b`.
  const isJoined =
    process.platform === 'win32' && origin.kind === 'argv' && !text.includes(',') && text.trim().includes(' ');
  return isJoined ? 'lost-commas' : undefined;
}

/** A list on the line, or a source's value for an option that can be bare or unset. */
function mayBeDoubtful({ field, supplied }: Slot): boolean {
  return supplied ? Boolean(field.hasOptionalValue || field.settings.negatable) : field.type.name === 'list';
}

/** Warns of values that are accepted but were probably meant otherwise, such as a list that a shell has broken up. */
export function warnOfDoubtfulValues({ parsed, sources, input }: ParseState): void {
  // With no list and no source, no slot can pass `mayBeDoubtful`.
  if (!parsed.scan.scope.hasLists && sources.length === 0) return;
  if (!isTyped(input)) return;
  for (const { slots } of parsed.allFrames()) {
    for (const slot of slots) {
      if (!slot || !mayBeDoubtful(slot)) continue;
      const { field } = slot;
      for (const use of occurrencesIn(slot, parsed.scan, USES_CHECKED)) {
        const sentence = field.type.name === 'list' ? doubtAboutList(field, use) : doubtAboutText(field, use);
        const { name: option, values, origin, position } = use;
        if (sentence) parsed.problems.warn({ sentence, option, text: values[0], field, origin, position });
      }
    }
  }
}
