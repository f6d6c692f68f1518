import { type Binding, BUILT_IN } from '../model/bindings.js';
import { variadicOf } from '../model/field.js';
import type { RawProblem } from '../problem-list.js';
import { findExact, matchOption } from './match.js';
import type { OpenOption, ScanBuilder, TokenText } from './scan.js';

/** Whether an open option would take a word that is not an option. */
export function wouldTake({ binding }: OpenOption, word: string): boolean {
  return binding.field.kind !== 'flag' || word === 'true' || word === 'false';
}

/** Takes the values of an option whose name has been matched, and records its tokens. */
export class OptionReader {
  /** The position of a word that was just refused as a value. It is not reported again as an unknown option. */
  reportedPosition = -1;
  /** Why a response file has no value where one was just needed, if the file can tell. */
  private skipped: Omit<RawProblem, 'status'> | undefined;

  constructor(private readonly scan: ScanBuilder) {}

  /** Whether the next word of the line looks like an option. */
  looksLikeOption(word: string): boolean {
    const { scope, words } = this.scan;
    return scope.syntax.isOption(word, this.isDeclared) && !words.source.isLiteral?.(words.offset);
  }

  /** Returns the first token, which for a built-in option the scanner has yet to act on. */
  read(binding: Binding, attached: string | undefined, position: number): number {
    const { scan } = this;
    const { field, form } = binding;
    if (field.arity === 0 || form === 'negated') {
      const token = scan.add(
        binding,
        attached === undefined ? attached : this.flagText(binding, attached, position),
        position,
      );
      const takesNext = field.settings.nextWord && form !== 'negated' && attached === undefined;
      if (takesNext) scan.openOption = { binding, token, count: 0, max: 1, source: undefined };
      return token;
    }
    if (field.settings.variadic || field.hasOptionalValue) return this.readOptionalValues(binding, attached, position);
    const firstValue = attached === undefined ? scan.words.position : position;
    const text =
      field.arity === 1 ? (attached ?? this.nextValue(binding)) : this.nextValues(binding, field.arity, attached);
    return text === undefined
      ? this.reportMissing(binding, field.arity, position)
      : scan.add(binding, text, firstValue);
  }

  /** Gives the next word to the open option. */
  takeValue(open: OpenOption, word: string): undefined {
    const { scan } = this;
    const { binding, token, source } = open;
    const leftFile = source && !scan.words.isReading(source);
    if (binding.field.kind !== 'flag') this.checkSkipped(binding);
    this.skipped = undefined;
    const position = scan.words.skip();
    if (open.count++ === 0) scan.setValue(token, word, position);
    else scan.addValue(binding, word, position);
    if (leftFile) {
      scan.problems.warn({
        sentence: 'value-after-file',
        option: binding.name,
        text: word,
        field: binding.field,
        position,
      });
      open.source = undefined;
    }
    if (open.count >= open.max) scan.openOption = undefined;
    else this.warnOfComment(binding);
  }

  readonly isDeclared = (spelling: string): boolean =>
    findExact(spelling, this.scan.scope, this.scan.named) !== undefined;

  /** An option whose number of values is not fixed. It takes those that it needs, and stays open for the others. */
  private readOptionalValues(binding: Binding, attached: string | undefined, position: number): number {
    const { scan } = this;
    const { hasOptionalValue, settings } = binding.field;
    const takesNext = settings.nextWord || settings.greedy;
    const { min, max = Infinity } = variadicOf(binding.field) ?? { min: 0, max: takesNext ? 1 : 0 };
    if (attached !== undefined) {
      return min > 1 ? this.reportMissing(binding, min, position) : scan.add(binding, attached, position);
    }
    if (max > 0 && (hasOptionalValue || min === 0) && this.checkSkipped())
      return this.reportMissing(binding, 1, position);
    const { source, position: first } = scan.words;
    const needed = this.valuesNeeded(binding, min);
    const values = this.nextValues(binding, needed, undefined);
    if (!values) return this.reportMissing(binding, needed, position);
    const token = scan.add(binding, values[0], needed > 0 ? first : position);
    for (let index = 1; index < needed; index++) scan.addValue(binding, values[index] as string, first + index);
    if (needed < max) scan.openOption = { binding, token, count: needed, max, source };
    if (needed < max && needed > 0) this.warnOfComment(binding);
    return token;
  }

  /** How many words an option takes at once. One with an optional value needs none, unless a word follows that it must take. */
  private valuesNeeded({ field }: Binding, min: number): number {
    if (!field.hasOptionalValue && min > 0) return min;
    if (!field.settings.greedy && min < 2) return 0;
    const word = this.scan.words.peek();
    return word === undefined || (!field.settings.greedy && this.looksLikeOption(word)) ? 0 : Math.max(min, 1);
  }

  private flagText({ name, field, form, level }: Binding, attached: string, position: number): TokenText {
    const takesOne = this.scan.scope.syntax.flagValues || field.settings.nextWord;
    if (takesOne && !field.count && form !== 'negated' && level !== BUILT_IN) return attached;
    this.scan.problems.add({ status: 'unexpected-value', option: name, text: attached, position, field });
    return null;
  }

  /** Asks the source about text that it passed over before the next word, and says whether that was likely the value. */
  private checkSkipped(binding?: Binding): boolean {
    const { words, problems } = this.scan;
    const { problem, warning } = words.source.skippedBefore?.(words.offset) ?? {};
    if (warning && binding) problems.warn({ option: binding.name, position: words.position - 1, ...warning });
    this.skipped = problem;
    return problem !== undefined;
  }

  /** In `--colors red #ff0000`, a response file's comment may have been meant as one more value. */
  private warnOfComment({ name: option }: Binding): void {
    const { words, problems } = this.scan;
    const sentences = words.source.skippedBefore?.(words.offset)?.problem?.sentences;
    if (sentences)
      problems.warn({
        sentence: 'response-file.comment-after-values',
        sentences,
        option,
        position: words.position - 1,
      });
  }

  private nextValue(binding: Binding): string | undefined {
    const { scope, words } = this.scan;
    if (words.source.skippedBefore && this.checkSkipped(binding)) return undefined;
    const word = words.peek();
    if (word === undefined) return undefined;
    if (!scope.syntax.greedyValues && this.looksLikeOption(word) && !binding.field.settings.greedy) return undefined;
    words.skip();
    return word;
  }

  private nextValues(binding: Binding, count: number, attached: string | undefined): string[] | undefined {
    const values = attached === undefined ? [] : [attached];
    while (values.length < count) {
      const value = this.nextValue(binding);
      if (value === undefined) return undefined;
      values.push(value);
    }
    return values;
  }

  /** Adds the problem of an option that lacks some of its `count` values, and its token. */
  private reportMissing(binding: Binding, count: number, position: number): number {
    const { scan, skipped } = this;
    const { name: option, field } = binding;
    const next = skipped ? undefined : scan.words.peek();
    const variant = count > 1 ? 'several' : next === undefined ? undefined : 'option-follows';
    scan.problems.add({ status: 'missing-value', variant, option, details: { count }, position, field, ...skipped });
    this.skipped = undefined;
    if (next !== undefined && this.looksLikeOption(next)) this.doubtNextWord(next);
    return scan.add(binding, null, position);
  }

  /** The word after a missing value was likely meant as that value, so it must not cause problems of its own. */
  private doubtNextWord(word: string): void {
    const { scope, named, words } = this.scan;
    const match = matchOption(word, scope, named);
    if ('status' in match) this.reportedPosition = words.position;
    // `-foo` only happens to be a cluster, or a short option with a value.
    else if (match.bindings[0]?.form === 'short' && !this.isDeclared(word)) words.skip();
  }
}
