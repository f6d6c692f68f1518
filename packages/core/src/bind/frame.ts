import type { Origin } from '../contract/origin.js';
import type { Excerpt } from '../contract/problem.js';
import { type Field, type FieldInfo, type Group, isGroup, type Member } from '../model/model.js';
import type { RawProblem } from '../problem-list.js';

/** A value from somewhere other than the command line, still as text. */
export interface SuppliedValue {
  /** One for each occurrence. An array holds the words of a tuple or the items of a list. */
  readonly texts: readonly (string | readonly string[])[];
  /** With no texts: an option gets its `optionalValue` if `bare`, and is unset, as `--no-name` does, if `unset`. */
  readonly bare?: boolean;
  readonly unset?: boolean;
  /** The field keeps its default and counts as not given. Weaker sources are not asked. */
  readonly keepsDefault?: boolean;
  readonly origin: Origin;
  /** Where each of `texts` stands, when that is more exact than `origin`. */
  readonly origins?: readonly Origin[];
  /** The line on which one of `texts` stands. It is asked for only when that text is at fault. */
  readonly excerptAt?: (index: number) => Excerpt | undefined;
  /** What the user called the option there, if not by its name on the command line. */
  readonly name?: string;
  /** Resolves a relative path that is not meant against the working directory. */
  readonly resolvePath?: (path: string) => string;
}

/** Gives values for the fields that the command line left empty. */
export type ValueSource = ((field: FieldInfo) => SuppliedValue | undefined) & {
  /** Gives the instances of a repeating group that the line does not use, each as a source of its fields. */
  readonly instancesOf?: (groupId: string) => readonly ValueSource[] | undefined;
};

/** What the user gave for one field, from the strongest source that has it. */
export interface Slot {
  readonly field: Field;
  /** 0 for the command line; the higher the number, the weaker the source. */
  readonly rank: number;
  /** Its tokens in the scan. A supplied value has none. */
  readonly tokens: number[];
  readonly supplied: SuppliedValue | undefined;
  value: unknown;
  /** The value of each occurrence, from which `value` is made. */
  values: unknown[] | undefined;
  /** For an implied value: the slot of the option that implied it, whose rank it has. */
  readonly impliedBy?: Slot;
  /** How the paths in an occurrence were resolved, by its index, where a `~` may have been expanded. */
  pathResolvers?: Map<number, (path: string) => string>;
  /** The user has taken the option's value away, as with `--no-timeout`. */
  unset: boolean;
  /** For a value that is off or unset: the rank of the next source that has a value for the field. */
  overriddenRank?: number | undefined;
  /** The problems of a supplied value. They are reported only if no stronger value displaces it. */
  deferredProblems: RawProblem[] | undefined;
}

/** The slots of a command, or of one instance of a repeating group. */
export class Frame {
  /** By field index. */
  readonly slots: (Slot | undefined)[];
  /** The instances of the repeating groups directly inside, by group index. */
  readonly repeats: (Frame[] | undefined)[] = [];
  /** The constructed objects, by group index. It starts with one place, so that storing the command need not grow it. */
  readonly instances: (object | undefined)[] = [undefined];
  /** This instance has received its last argument, so the next option begins another. */
  closed = false;
  /** The ranks of the values that a stronger source has displaced, by field index. */
  displaced: number[] | undefined;

  constructor(
    readonly group: Group,
    readonly parent?: Frame,
  ) {
    this.slots = new Array(group.fields.length);
  }

  /** This frame and every one inside it. */
  all(found: Frame[] = []): Frame[] {
    found.push(this);
    for (const frames of this.repeats) if (frames) for (const frame of frames) frame.all(found);
    return found;
  }

  /** Whether a member belongs to this frame, and not to one inside it. */
  holds(member: Member): boolean {
    return member.repeats.at(-1) === (this.parent && this.group);
  }

  /** This frame, or the one around it that holds the member. */
  around(member: Member): Frame {
    return this.parent && member.repeats.at(-1) !== this.group ? this.parent.around(member) : this;
  }

  /** The slots of a member that count for rules: given, and neither unset nor a flag that ends up false. */
  active(member: Member): Slot[] {
    if (!isGroup(member)) {
      const slot = this.slots[member.index];
      return slot && !slot.unset && (member.kind !== 'flag' || (slot.value !== false && slot.value !== 0))
        ? [slot]
        : [];
    }
    const frames = member.multiple && member !== this.group ? (this.repeats[member.index] ?? []) : [this];
    return frames.flatMap((frame) => member.members.flatMap((inner) => frame.active(inner)));
  }

  /** Whether an optional group is to exist. Turning off a member's default counts, or that wish would be lost. */
  uses(group: Group): boolean {
    const turnsOffDefault = ({ index, initial }: Field): boolean =>
      Boolean(initial) && this.slots[index] !== undefined && !this.slots[index].impliedBy;
    return this.active(group).length > 0 || group.fields.some(turnsOffDefault);
  }

  /** Forgets what was given for a member. */
  clear(member: Member): void {
    if (!isGroup(member)) this.slots[member.index] = undefined;
    else if (member.multiple) this.repeats[member.index] = undefined;
    else for (const inner of member.members) this.clear(inner);
  }
}

/** The rank of a sticky value from an earlier instance: weaker than the line (0), stronger than any source (1 up). */
export const STICKY_RANK = 0.5;

export function strongestRank(slots: readonly Slot[]): number {
  return slots.reduce((best, slot) => Math.min(best, slot.rank), Infinity);
}

export function createSlot(field: Field, rank: number, tokens: number[], supplied?: SuppliedValue): Slot {
  return {
    field,
    rank,
    tokens,
    supplied,
    value: undefined,
    values: undefined,
    unset: false,
    deferredProblems: undefined,
  };
}
