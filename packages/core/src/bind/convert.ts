import type { MaybePromise } from '../contract/types.js';
import { copyValue } from '../copy-value.js';
import type { Field } from '../model/model.js';
import type { ProblemList } from '../problem-list.js';
import type { Scan, TokenText } from '../scan/scan.js';
import { uint } from '../values/numbers.js';
import { asValueProblem, type ValueContext } from '../values/value-type.js';
import type { Slot, SuppliedValue } from './frame.js';
import { pathResolverFor } from './home.js';

/** Stands among the values of a field's occurrences for `--no-name`, which takes away those before it. */
const NEGATION: unique symbol = Symbol('negation');
/** Stands for a variadic option that took no word. */
const NO_VALUE: unique symbol = Symbol('no value');

function convertText(field: Field, text: TokenText, context: ValueContext): unknown {
  const { type } = field;
  if (typeof text === 'string') {
    // Only a variable or a config file gives a counted flag a text: a number, or a boolean for one use or none.
    if (field.count) return /^[+-]?\d/.test(text) ? uint().parse(text, context) : Number(type.parse(text, context));
    return type.parse(text, context);
  }
  if (text === null) return undefined;
  if (text) return type.parseWords ? type.parseWords(text, context) : type.parse(text.join(' '), context);
  return field.kind === 'flag' || (field.hasOptionalValue ? copyValue(field.settings.optionalValue) : NO_VALUE);
}

/** Sets a slot's value from those of its occurrences. */
export function combine(slot: Slot, all: unknown[]): void {
  const { multiple, count, type, kind, settings } = slot.field;
  slot.values = all;
  let values = all;
  if (kind !== 'flag' && (settings.negatable || settings.variadic || slot.supplied?.unset)) {
    values = all.slice(all.lastIndexOf(NEGATION) + 1).filter((value) => value !== NO_VALUE);
    slot.unset = all.at(-1) === NEGATION;
  }
  if (multiple) slot.value = values;
  else if (count && (!slot.supplied || slot.supplied.unset)) slot.value = values.length - 1 - values.lastIndexOf(false);
  else if (type.gather) slot.value = type.gather(values.filter((value) => value !== undefined));
  else slot.value = values[values.length - 1];
}

/** The texts of a supplied value. One that is bare or unset is like the option typed without a value. */
function textsOf({ texts, bare, unset }: SuppliedValue): TokenText[] {
  return texts.length === 0 && (bare || unset) ? [undefined] : [...texts];
}

/** One text of a slot. */
interface SlotText {
  readonly slot: Slot;
  readonly index: number;
  readonly text: TokenText;
}

/** After so many refused values the rest go unchecked: a refusal is a throw, and millions take half a minute. */
const MOST_REFUSED = 250_000;

/** Turns the texts of slots into values. Every occurrence is checked, also one that a later one overrides. */
export class Converter {
  /** The positions of a slot's occurrences, worked out when the first is needed. */
  private positions: Map<Slot, readonly number[]> | undefined;
  private refused = 0;

  constructor(
    private readonly scan: Scan,
    private readonly problems: ProblemList,
    private readonly context: ValueContext,
  ) {}

  /** Gives a promise only if a converter did. */
  convert(slot: Slot): MaybePromise<void> {
    if (this.refused >= MOST_REFUSED) return;
    const { field, tokens, supplied } = slot;
    const { scan } = this;
    const context = supplied ? this.contextFor(slot, supplied.resolvePath) : this.context;
    // Each text is replaced by its value, which spares a long line a second array.
    const values: unknown[] = supplied ? textsOf(supplied) : scan.textsOf(tokens);
    let pending: Promise<void>[] | undefined;
    const verbatim = field.kind === 'argument' && field.type.name === 'string' && !supplied;
    for (let index = verbatim ? values.length : 0; index < values.length; index++) {
      const text = values[index] as TokenText;
      try {
        const negated =
          text === undefined && (supplied?.unset || scan.bindingOf(tokens[index] as number)?.form === 'negated');
        const own = field.holdsPaths && String(text).includes('~') ? this.contextWithHome(slot, index) : context;
        const value = negated ? field.kind !== 'flag' && NEGATION : convertText(field, text, own);
        if (value !== text) values[index] = value;
        if (value instanceof Promise) {
          pending ??= [];
          pending.push(this.awaitValue(value, values, { slot, index, text }));
        }
      } catch (thrown) {
        values[index] = undefined;
        this.report(thrown, { slot, index, text });
        if (this.refused >= MOST_REFUSED) values.length = index;
      }
    }
    if (pending) return Promise.all(pending).then(() => combine(slot, values));
    combine(slot, values);
  }

  private contextFor({ supplied }: Slot, resolvePath: ValueContext['resolvePath']): ValueContext {
    const trimsItems = supplied !== undefined && supplied.origin.kind !== 'argv';
    return { resolvePath, trimsItems, probe: (...parameters) => this.context.probe(...parameters) };
  }

  private contextWithHome(slot: Slot, index: number): ValueContext {
    const position = slot.supplied ? undefined : this.positionOf(slot, index);
    const resolvePath = pathResolverFor(slot, position, this.scan, this.context);
    slot.pathResolvers = (slot.pathResolvers ?? new Map()).set(index, resolvePath);
    return this.contextFor(slot, resolvePath);
  }

  private positionOf(slot: Slot, index: number): number {
    this.positions ??= new Map();
    const positions = this.positions.get(slot) ?? this.scan.positionsOf(slot.tokens);
    this.positions.set(slot, positions);
    return positions[index] as number;
  }

  private async awaitValue(value: Promise<unknown>, values: unknown[], slotText: SlotText): Promise<void> {
    values[slotText.index] = await value.catch((thrown) => this.report(thrown, slotText));
  }

  private report(thrown: unknown, { slot, index, text: whole }: SlotText): void {
    const { status, variant, details, text = [whole].flat().join(' '), part = 0 } = asValueProblem(thrown);
    const { field, supplied, tokens } = slot;
    const { scan } = this;
    const option = supplied?.name ?? scan.bindingOf(tokens[index] ?? -1)?.name ?? scan.scope.labelOf(field);
    if (supplied) {
      const origin = supplied.origins?.[index] ?? supplied.origin;
      slot.deferredProblems ??= [];
      slot.deferredProblems.push({
        status,
        variant,
        details,
        option,
        text,
        field,
        origin,
        excerpt: supplied.excerptAt?.(index),
      });
      return;
    }
    this.refused++;
    const position = this.positionOf(slot, index) + (field.type.parts ? part : 0);
    if (scan.possibleValues?.has(position) || (scan.wordsMissing && field.kind === 'argument')) return;
    this.problems.add({ status, variant, details, option, text, field, position });
  }
}
