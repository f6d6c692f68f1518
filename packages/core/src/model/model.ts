import type { Class } from '../contract/types.js';
import { isMethodCommand } from '../declaration/methods.js';
import type { Access, MemberDeclaration } from '../declaration/registry.js';
import type {
  ArgumentSettings,
  CommandSettings,
  FlagSettings,
  GroupSettings,
  OptionSettings,
  Rule,
} from '../declaration/settings.js';
import type { ValueType } from '../values/value-type.js';

/** An option, flag or argument, as plugins see it. */
export interface FieldInfo {
  /** The same as in the command's description, and unique in the app. */
  readonly id: string;
  /** What messages call it: `--dry-run`, `FILE`. */
  readonly label: string;
  readonly kind: 'option' | 'flag' | 'argument';
  /** Without dashes: `dry-run`. */
  readonly name: string;
  /** The property, after those of the groups around it: `format.json`. */
  readonly path: string;
  readonly summary: string | undefined;
  readonly type: ValueType<unknown>;
  readonly required: boolean;
  readonly multiple: boolean;
  readonly secret: boolean;
}

export type AnyFieldSettings = OptionSettings & FlagSettings & ArgumentSettings;

interface MemberBase {
  /** The property that holds it. An alternative of a `@OneOf` and a command's own group have none. */
  readonly key: string;
  readonly path: string;
  readonly access: Access | undefined;
  /** `Class.field`, for an author's errors. */
  readonly site: string;
  /** Its place among the command's fields, or among its groups. */
  readonly index: number;
  readonly group: Group | undefined;
  /** The repeating groups around it, outermost first. */
  readonly repeats: readonly Group[];
}

export interface Field extends Omit<FieldInfo, 'id' | 'label'>, MemberBase {
  readonly group: Group;
  /** As they apply here, with the prefixes of the groups around it. */
  readonly settings: AnyFieldSettings;
  /** As the author wrote them. Classes that inherit the field share this object. */
  readonly declared: object;
  /** The default, as read from a bare instance. */
  readonly initial: unknown;
  /** Words an option takes: 0 for a flag, more than 1 for a tuple. */
  readonly arity: number;
  readonly count: boolean;
  readonly hasOptionalValue: boolean;
  /** Its type is a path, or has one inside it. */
  readonly holdsPaths: boolean;
}

/** A command's own fields, a `@Group`, a `@OneOf`, or one alternative of a `@OneOf`. */
export interface Group extends MemberBase {
  readonly kind: 'group' | 'one-of';
  /** A `@OneOf` has no class of its own. */
  readonly target: Class | undefined;
  readonly settings: GroupSettings;
  readonly title: string | undefined;
  readonly rule: Rule | undefined;
  readonly multiple: boolean;
  readonly sticky: boolean;
  readonly optional: boolean;
  /** The option that begins each instance. */
  opens: Field | undefined;
  readonly required: boolean;
  readonly members: Member[];
  /** Every field inside it, at any depth. */
  readonly fields: Field[];
}

export type Member = Field | Group;

/** One step in the order of arguments. Only a repeating group's has more than one field; they take turns. */
export interface Position {
  readonly fields: [Field, ...Field[]];
  readonly variadic: boolean;
  /** It is one variadic field without wildcards, so the scanner can take its words in runs. */
  readonly takesRuns: boolean;
  readonly required: boolean;
  /** It is optional and a required one follows, so only the end of the line tells whether it gets a word. */
  spare: boolean;
}

/** The fields of one class: a command's, or a plugin's options. */
export interface Model {
  readonly target: Class;
  readonly root: Group;
  readonly fields: readonly Field[];
  readonly groups: readonly Group[];
  readonly positions: readonly Position[];
  /** The argument that takes the words after `--`. It is in no position. */
  readonly afterDashes: Field | undefined;
  /** A group has a rule, repeats or is optional, or a field bounds the number of its values. */
  readonly hasRules: boolean;
  /** The class, or that of one of its groups, has a `validate` method. */
  readonly validates: boolean;
  /** Why the class cannot be made with `new` alone. Such a command needs the app's `create`. */
  readonly constructorError: Error | undefined;
}

export interface Command extends Model {
  readonly settings: CommandSettings;
}

export function isGroup(member: Member): member is Group {
  return member.kind === 'group' || member.kind === 'one-of';
}

/** The field itself, or every field inside the group. */
export function fieldsOf(member: Member): readonly Field[] {
  return isGroup(member) ? member.fields : [member];
}

export function hasArgument(member: Member): boolean {
  return fieldsOf(member).some(({ kind }) => kind === 'argument');
}

/** True when every occurrence adds to the field's value. Otherwise the last one wins. */
export function collects({ multiple, count, type }: Field): boolean {
  return multiple || count || type.gather !== undefined;
}

/** True for a rule under which no two members can be used together. */
export function isExclusiveRule(rule: Rule | undefined): boolean {
  return rule === 'at-most-one' || rule === 'exactly-one' || rule === 'last-wins';
}

/** How a member is reached on an instance. */
type Property = Pick<MemberDeclaration, 'key' | 'access'>;

export function readMember(member: Property, instance: object): unknown {
  return member.access ? member.access.get(instance) : (instance as Record<string, unknown>)[member.key];
}

export function writeMember(member: Property, instance: object, value: unknown): void {
  if (member.access) member.access.set(instance, value);
  else (instance as Record<string, unknown>)[member.key] = value;
}

type Hook = (this: object, parameter?: unknown) => unknown;

/** A method that argwright calls. It is taken from the prototype, so a field or a subcommand may have the same name. */
export function hookOf(target: Class | undefined, name: 'run' | 'validate' | 'dispose'): Hook | undefined {
  // Read without calling it if it is an accessor, as a field declared with `accessor` is.
  for (let holder: object | null = target?.prototype ?? null; holder; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, name);
    if (!descriptor) continue;
    const { value } = descriptor;
    return typeof value === 'function' && !isMethodCommand(value) ? value : undefined;
  }
  return undefined;
}
