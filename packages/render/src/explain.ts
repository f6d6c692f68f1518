import {
  countOccurrences,
  type Field,
  type Frame,
  type Group,
  isGroup,
  lineage,
  MASK,
  nameOfKey,
  type Origin,
  occurrencesIn,
  originOfSlot,
  type ParsedValues,
  printable,
  quoteWord,
  type Redactor,
  type Scan,
  type Scope,
  type Slot,
  shorten,
} from '@argwright/core';
import { type Layout, layoutFor } from './layout.js';
import { describePluginOrigin, inclusionsOf, isPlace, isPluginOrigin, placeOf } from './place.js';
import { say } from './say.js';
import type { RenderSettings } from './settings.js';
import type { View } from './view.js';

const INDENT = '  ';
/** A longer value pushes its own origin aside, not those of the others. */
const WIDEST_VALUE = 32;
const LONGEST_WORD = 1000;
/** A response file may hold a million values. */
const MOST_SHOWN = 200;

/** A heading has a name alone. A further value of the row above has no name. */
interface Row {
  readonly name: string;
  readonly value?: string;
  readonly origin?: string;
}

/** Lists every value that the command would get. */
class Explainer {
  readonly rows: Row[] = [];
  /** The command whose values are being listed. Its options are spelled in its syntax. */
  private owner: Scope;

  constructor(
    private readonly scan: Scan,
    private readonly settings: RenderSettings,
    private readonly redactor: Redactor,
  ) {
    this.owner = scan.scope;
  }

  addCommand(owner: Scope, frames: readonly Frame[]): void {
    this.owner = owner;
    const heading = this.rows.push({ name: printable(owner.names.join(' ')) });
    for (const frame of frames) this.addGroup(frame.group, frame, INDENT);
    if (this.rows.length === heading) this.rows.pop();
  }

  private addGroup(group: Group, frame: Frame, indent: string): void {
    for (const member of group.members) {
      if (!isGroup(member)) this.addField(member, frame.slots[member.index], indent);
      else if (member.multiple) this.addInstances(member, frame.repeats[member.index] ?? [], indent);
      else if (member.optional && frame.active(member).length === 0) this.addUnset(member, indent);
      // An alternative that is not used is never constructed, so its defaults mean nothing.
      else if (group.kind !== 'one-of' || frame.active(member).length > 0) this.addGroup(member, frame, indent);
    }
  }

  /** An optional group that is not used has no values, not even its defaults. */
  private addUnset({ fields }: Group, indent: string): void {
    const value = say(this.settings, 'explain.unset');
    const origin = this.describe({ kind: 'default' });
    for (const field of fields)
      if (!field.settings.hidden && !this.scan.scope.unavailable.has(field))
        this.rows.push({ name: this.nameOf(field, indent), value, origin });
  }

  private nameOf(field: Field, indent: string): string {
    return indent + printable(this.owner.labelOf(field));
  }

  private addInstances(group: Group, instances: readonly Frame[], indent: string): void {
    for (const [index, instance] of instances.slice(0, MOST_SHOWN).entries()) {
      const details = { group: group.title ?? nameOfKey(group.key), number: index + 1 };
      this.rows.push({ name: indent + say(this.settings, 'explain.instance', details) });
      this.addGroup(group, instance, indent + INDENT);
    }
    this.addRest(instances.length);
  }

  private addField(field: Field, slot: Slot | undefined, indent: string): void {
    const { hidden, exclusive } = field.settings;
    const { scope } = this.scan;
    const isNotAskedFor =
      field.kind === 'argument' && this.owner !== scope && !this.owner.command.settings.argumentsFirst;
    if ((!slot && (hidden || exclusive || scope.unavailable.has(field) || isNotAskedFor)) || scope.isSharedCopy(field))
      return;
    const name = this.nameOf(field, indent);
    if ((!slot || slot.unset) && field.required) {
      this.rows.push({ name, value: say(this.settings, 'explain.missing') });
    } else if (slot && !field.secret && (field.multiple || field.type.gather)) {
      this.addCollected(name, slot);
    } else {
      const origin = this.describe(originOfSlot(slot, this.scan));
      this.rows.push({ name, value: this.show(field, slot ? slot.value : field.initial), origin });
    }
  }

  /** A list that was given in several places has a row for each value. */
  private addCollected(name: string, slot: Slot): void {
    const { field, value } = slot;
    const kept = { ...slot, tokens: this.tokensWithValues(slot) };
    const occurrences = slot.supplied ? [] : occurrencesIn(kept, this.scan, MOST_SHOWN);
    const origins = occurrences.map(({ origin }) => this.describe(origin));
    const last = this.describe(originOfSlot(slot, this.scan));
    if (origins.every((origin) => origin === last)) {
      this.rows.push({ name, value: this.show(field, value), origin: last });
      return;
    }
    for (const [index, { values }] of occurrences.entries()) {
      const words = field.multiple ? this.wordsOf(field, (value as unknown[])[index]) : values;
      this.rows.push({ name: index === 0 ? name : '', value: this.quote(words), origin: origins[index] });
    }
    this.addRest(countOccurrences(kept, this.scan));
  }

  /** `--no-name` drops the values before it, and a variadic option may stand without any. */
  private tokensWithValues({ field, tokens }: Slot): number[] {
    const { scan } = this;
    const negation = tokens.findLastIndex((token) => scan.bindingOf(token)?.form === 'negated');
    return tokens.slice(negation + 1).filter((token) => field.hasOptionalValue || scan.textOf(token) !== undefined);
  }

  private addRest(count: number): void {
    if (count > MOST_SHOWN)
      this.rows.push({ name: '', value: say(this.settings, 'explain.more', { count: count - MOST_SHOWN }) });
  }

  private show(field: Field, value: unknown): string {
    if (value === undefined || value === null) return say(this.settings, 'explain.unset');
    if (field.secret) return MASK;
    const values = field.multiple && Array.isArray(value) ? value : [value];
    const words = values.flatMap((each) => this.wordsOf(field, each));
    return words.length > 0 ? this.quote(words) : say(this.settings, 'explain.empty');
  }

  private wordsOf({ type }: Field, value: unknown): string[] {
    const { item, parts } = type;
    if (item && value instanceof Map) return Array.from(value, (pair) => type.format(new Map([pair])));
    const inner = Array.isArray(value) && (item || parts);
    return inner ? value.map((each, part) => (item ?? parts?.[part] ?? type).format(each)) : [type.format(value)];
  }

  private quote(words: readonly string[]): string {
    const shown = words
      .slice(0, MOST_SHOWN)
      .map((word) => printable(quoteWord(this.redactor.redact(shorten(word, LONGEST_WORD)))));
    const count = words.length - shown.length;
    return [...shown, ...(count > 0 ? [say(this.settings, 'explain.more', { count })] : [])].join(' ');
  }

  private describe(origin: Origin): string {
    if (isPluginOrigin(origin)) return describePluginOrigin(origin, this.settings);
    const place = isPlace(origin) ? placeOf(origin) : '';
    const variable = origin.kind === 'env' ? origin.variable : '';
    let text = say(this.settings, `explain.${origin.kind}`, {
      place,
      variable,
      option: origin.kind === 'implied' ? origin.option : '',
    });
    for (const outer of inclusionsOf(origin)) {
      text = say(this.settings, 'explain.included', { origin: text, place: placeOf(outer) });
    }
    return text;
  }
}

/** Rows are never wrapped, so that each can be found with grep. */
function tabulate(rows: readonly Row[], { width, paint }: Layout): string {
  const widest = (widths: readonly number[]): number => widths.reduce((most, each) => Math.max(most, each), 0);
  const nameWidth = widest(rows.map(({ name, value }) => (value === undefined ? 0 : width(name))));
  const valueWidth = widest(rows.map(({ value = '' }) => width(value)).filter((each) => each <= WIDEST_VALUE));
  const gap = (text: string, columns: number): string => ' '.repeat(Math.max(columns - width(text), 0) + 2);
  const lines = rows.map(({ name, value, origin }) => {
    if (value === undefined) return paint('heading', name);
    const lead = paint('option', name) + gap(name, nameWidth) + value;
    return origin ? lead + gap(value, valueWidth) + paint('note', origin) : lead;
  });
  return `${lines.join('\n')}\n`;
}

/** Each value with its origin, under the command that it belongs to. Plugins' options count as the root's. */
export async function renderExplanation({ frames, scan }: ParsedValues, view: View): Promise<string> {
  const { names } = scan.scope;
  const extras = frames.length - names.length;
  const explainer = new Explainer(scan, view.settings, view.redactor);
  for (const [depth, owner] of lineage(scan.scope).entries()) {
    const own = frames[extras + depth] as Frame;
    explainer.addCommand(owner, depth === 0 ? [own, ...frames.slice(0, extras)] : [own]);
  }
  const { rows } = explainer;
  return rows.length > 0 ? tabulate(rows, await layoutFor(view, rows)) : `${say(view.settings, 'explain.nothing')}\n`;
}
