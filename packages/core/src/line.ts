import type { Line, LineValue, Occurrence } from './contract/line.js';
import type { Origin } from './contract/origin.js';
import { PARSE } from './internals.js';
import type { Scope } from './model/scope.js';
import { findExact } from './scan/match.js';
import type { Scan } from './scan/scan.js';
import type { Redactor } from './secrets/redactor.js';
import { MASK, secretTokens, unclearWords } from './secrets/secret-words.js';
import { sayCommon, type Wording } from './text/formatter.js';
import { quoteWord } from './text/quote.js';
import { commonSentences } from './text/sentences.js';
import { float, int, uint } from './values/numbers.js';
import type { Range } from './values/range.js';
import { asValueProblem, type ValueContext, type ValueType } from './values/value-type.js';
import { string } from './values/words.js';

/** What a line needs of the parse that made it. */
interface Parse {
  readonly scan: Scan;
  readonly wording: Wording;
  readonly redactor: Redactor;
}

/** The ordered view of a scan. It computes nothing until it is asked. */
export class ScannedLine implements Line {
  readonly #scan: Scan;
  readonly #parse: Parse;
  #arguments: readonly string[] | undefined;
  #occurrences: readonly Occurrence[] | undefined;

  constructor(parse: Parse) {
    this.#scan = parse.scan;
    this.#parse = parse;
  }

  get [PARSE](): Parse {
    return this.#parse;
  }

  get occurrences(): readonly Occurrence[] {
    const scan = this.#scan;
    this.#occurrences ??= scan
      .findTokens(() => true)
      .flatMap((token): Occurrence | Occurrence[] => {
        const binding = scan.bindingOf(token);
        if (scan.continuesUse(token)) return [];
        const values = [...scan.valuesOf(token)];
        for (let next = token + 1; scan.continuesUse(next); next++) values.push(...scan.valuesOf(next));
        const originAt = (part: number): Origin => scan.words.originAt(scan.positionOf(token) + part);
        if (!binding)
          return values.map((value, part) => ({ kind: 'argument', values: [value], origin: originAt(part) }));
        const { field, name: typed } = binding;
        return { kind: field.kind, name: scan.scope.labelOf(field), typed, values, origin: originAt(0) };
      });
    return this.#occurrences;
  }

  get arguments(): readonly string[] {
    this.#arguments ??= this.#scan.textsOf(this.#scan.findTokens((binding) => !binding)) as string[];
    return this.#arguments;
  }

  has(option: string): boolean {
    return this.count(option) > 0;
  }

  count(option: string): number {
    return this.#tokensOf(option).length;
  }

  getInt(optionOrPosition: string | number, range?: Range): LineValue<number> {
    return this.#read(optionOrPosition, int(range));
  }

  getUint(optionOrPosition: string | number, range?: Range): LineValue<number> {
    return this.#read(optionOrPosition, uint(range));
  }

  getFloat(optionOrPosition: string | number, range?: Range): LineValue<number> {
    return this.#read(optionOrPosition, float(range));
  }

  getString(optionOrPosition: string | number): LineValue<string> {
    return this.#read(optionOrPosition, string());
  }

  toString(): string {
    const scan = this.#scan;
    const mayHaveSecrets = scan.scope.hasSecrets || scan.scope.commands.size > 0;
    const unclear = mayHaveSecrets ? unclearWords(scan) : undefined;
    const words = Array.from({ length: scan.words.position }, (_, position) =>
      unclear?.(position) ? MASK : scan.words.wordAt(position),
    );
    for (const token of secretTokens(scan)) {
      for (const [part, value] of scan.valuesOf(token).entries()) {
        const position = scan.positionOf(token) + part;
        const word = words[position] as string;
        words[position] = (word.endsWith(value) ? word.slice(0, word.length - value.length) : '') + MASK;
      }
    }
    return words
      .filter((_, position) => !scan.filePositions?.has(position))
      .map(quoteWord)
      .join(' ');
  }

  #tokensOf(option: string): number[] {
    const { scope } = this.#scan;
    let root: Scope = scope;
    while (root.parent) root = root.parent;
    const spellings = [option, scope.syntax.spell(option, 'long'), scope.syntax.spell(option, 'short')];
    const wanted = spellings.map((spelling) => spelling && findExact(spelling, scope, root)).find(Boolean);
    if (!wanted) return [];
    const negated = wanted.form === 'negated';
    return this.#scan.findTokens(
      (binding, token) =>
        binding?.field === wanted.field && (binding.form === 'negated') === negated && !this.#scan.continuesUse(token),
    );
  }

  #read<T>(key: string | number, type: ValueType<T>): LineValue<T> {
    const { wording, redactor } = this.#parse;
    const positional = typeof key === 'number';
    const name = positional ? sayCommon(wording, 'line.argument', { position: key }) : key;
    const token = positional ? undefined : this.#tokensOf(key).at(-1);
    const text = positional ? this.arguments[key - 1] : token === undefined ? undefined : this.#scan.valuesOf(token)[0];
    if (token === undefined && text === undefined) {
      const status = positional ? 'missing-argument' : 'missing-option';
      return { status, message: sayCommon(wording, 'line.missing', { name }) };
    }
    if (text === undefined) return { status: 'missing-value', message: sayCommon(wording, 'line.no-value', { name }) };
    try {
      return { status: 'ok', value: type.parse(text, undefined as unknown as ValueContext) as T };
    } catch (thrown) {
      const { status, variant = status, details } = asValueProblem(thrown);
      const sentence = `line.${variant}` in commonSentences ? (`line.${variant}` as 'line.number') : 'line.number';
      const shown = redactor.redact(text.slice(0, 1000));
      const blanks = { ...details, name, text: shown === MASK ? MASK : excerptOf(shown) };
      return { status, message: sayCommon(wording, sentence, blanks) };
    }
  }
}

function excerptOf(text: string): string {
  // biome-ignore lint/complexity/useRegexLiterals: for a literal, V8 would load its Unicode tables at every start.
  const invisible = new RegExp('\\p{C}', 'gu');
  return quoteWord(text.length > 40 ? `${text.slice(0, 40)}...` : text).replace(invisible, '?');
}
