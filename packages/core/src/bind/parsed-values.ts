import type { MaybePromise } from '../contract/types.js';
import { type Field, hookOf, type Member } from '../model/model.js';
import type { ProblemList } from '../problem-list.js';
import type { Scan } from '../scan/scan.js';
import type { ValueContext } from '../values/value-type.js';
import { Converter } from './convert.js';
import { Frame, type Slot } from './frame.js';
import { route } from './route.js';
import { type FieldSource, fillFromSources } from './sources.js';

/** The value of every field for one scanned line. The constructor sorts the tokens; call `convert`, then `reportRemainingProblems`. */
export class ParsedValues {
  /** One frame for each of the scope's models. */
  readonly frames: readonly Frame[];
  /** The first of the author's exclusive options that was given. Set by `reportRemainingProblems`. */
  exclusive: Slot | undefined;
  /** `convert` has been called, so the sources have been read. */
  isFilled = false;
  /** The tokens of the arguments that no field takes. */
  private readonly surplus: readonly number[];
  private readonly scanWasClean: boolean;

  /** `problems` is the scan's own list, unless a clean scan is resolved a second time. */
  constructor(
    readonly scan: Scan,
    readonly problems: ProblemList,
  ) {
    this.frames = scan.scope.models.map((model) => new Frame(model.root));
    this.scanWasClean = problems.total === 0;
    this.surplus = route(scan, this.frames);
  }

  /** Fills the empty fields from the sources, and converts every text. Returns a promise only if a converter did. */
  convert(sources: readonly FieldSource[], context: ValueContext): MaybePromise<unknown> {
    const frames = this.allFrames();
    this.isFilled = true;
    if (sources.length > 0) fillFromSources(frames, sources, this.scan.scope);
    const converter = new Converter(this.scan, this.problems, context);
    let pending: Promise<void>[] | undefined;
    // A supplied slot is shared by all instances of a repeating group, and is converted once.
    let converted: Set<Slot> | undefined;
    for (const frame of frames) {
      for (const slot of frame.slots) {
        if (!slot || converted?.has(slot)) continue;
        if (frame.parent && slot.supplied) converted = (converted ?? new Set()).add(slot);
        const converting = converter.convert(slot);
        if (!converting) continue;
        pending ??= [];
        pending.push(converting);
      }
    }
    return pending && Promise.all(pending);
  }

  /** Whether anything relates the fields of this line to each other, or a required one is missing. */
  needsRules(): boolean {
    const { frames } = this;
    const { hasRules, references, firstLevel } = this.scan.scope;
    if (hasRules) return true;
    for (let level = firstLevel; level < frames.length; level++) {
      const { group, slots } = frames[level] as Frame;
      for (const { required, index } of group.fields) if (required && slots[index]?.unset !== false) return true;
    }
    if (references.length === 0) return false;
    const isUsed = (member: Member, level: number): boolean => (frames[level] as Frame).active(member).length > 0;
    return references.some(
      ({ member, level, target, targetLevel }) => isUsed(member, level) || isUsed(target, targetLevel),
    );
  }

  /** Reports surplus arguments, bad values from sources and a missing command. Says whether rules are to be checked too. */
  reportRemainingProblems(): boolean {
    const { scan, problems } = this;
    const withProblems = this.inspectSlots();
    const isPartial = scan.wordsMissing || scan.commandUnknown;
    if (this.surplus.length > 0 && !isPartial) this.reportSurplus();
    // An exclusive option must work when the environment or a config file is broken.
    if (this.exclusive) return false;
    for (const slot of withProblems) this.reportDeferredProblems(slot);
    if (isPartial || scan.request) return false;

    const { settings, target } = scan.scope.command;
    const needsCommand = settings.subcommands?.length && (scan.argumentCount === 0 || settings.argumentsFirst);
    // A word that was not understood may have been meant as the command.
    if (needsCommand && !hookOf(target, 'run') && this.scanWasClean) problems.add({ status: 'missing-command' });
    return true;
  }

  /** The frames of the models, and those of every instance of a repeating group. */
  allFrames(): readonly Frame[] {
    const { frames } = this;
    // A repeating group counts as a rule, so without rules no frame has others inside it.
    return this.scan.scope.hasRules ? frames.flatMap((frame) => frame.all()) : frames;
  }

  /** What was given for a field: one slot at most, or one for each instance of its repeating group. */
  slotsOf(field: Field, level: number): Slot[] {
    const slots = this.frames[level]?.all().map((frame) => frame.slots[field.index]);
    return [...new Set(slots)].filter((slot) => slot !== undefined);
  }

  /** Sets `exclusive`, and returns the slots that have deferred problems. */
  private inspectSlots(): Slot[] {
    const withProblems: Slot[] = [];
    const { hasExclusive } = this.scan.scope;
    for (const frame of this.allFrames()) {
      for (const slot of frame.slots) {
        if (slot?.deferredProblems) withProblems.push(slot);
        if (!hasExclusive || !slot?.field.settings.exclusive || frame.active(slot.field).length === 0) continue;
        if ((slot.tokens[0] as number) < (this.exclusive?.tokens[0] ?? Infinity)) this.exclusive = slot;
      }
    }
    return withProblems;
  }

  /** A standalone command needs nothing of its parents, so a parent's field with a bad value keeps its default. */
  private reportDeferredProblems(slot: Slot): void {
    const unneeded = this.frames
      .slice(0, this.scan.scope.firstLevel)
      .find(({ group }) => group.fields.includes(slot.field));
    if (unneeded) for (const frame of unneeded.all()) frame.clear(slot.field);
    else for (const problem of slot.deferredProblems?.splice(0) ?? []) this.problems.add(problem);
  }

  private reportSurplus(): void {
    const { scan, surplus } = this;
    const token = surplus[0] as number;
    const text = scan.textOf(token) as string;
    const position = scan.positionOf(token);
    if (scan.scope !== scan.named && scan.scope.command.positions.length === 0 && !scan.named.commands.has(text)) {
      this.problems.add({ status: 'unknown-command', text, position });
    } else {
      const more = surplus.length - 1;
      const variant = more > 0 ? 'several' : undefined;
      this.problems.add({ status: 'too-many-arguments', variant, text, details: { more }, position });
    }
  }
}
