import type { MemberDeclaration } from '../declaration/registry.js';
import type { CountRange } from '../declaration/settings.js';
import { asValueProblem, type ValueType } from '../values/value-type.js';
import { boolean, string } from '../values/words.js';
import { throwDefinitionError } from './definition-error.js';
import { type AnyFieldSettings, collects, type Field, type Group } from './model.js';
import { prefixOf, withPrefix } from './prefix.js';

export type Placement = Pick<Field, 'key' | 'path' | 'access' | 'site' | 'repeats'> & { readonly group: Group };

/** `dryRun` gives `dry-run`, and `baseURLPath` gives `base-url-path`. */
function kebabCase(key: string): string {
  if (key === key.toLowerCase()) return key;
  return key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, '-').toLowerCase();
}

/** The name that a property gives its field or group. The `#` of a private one is left out. */
export function nameOfKey(key: string): string {
  return kebabCase(key[0] === '#' ? key.slice(1) : key);
}

/** Whether a type could give a value, as far as its bounds and choices tell. */
export function allowsValue(type: ValueType<unknown>, value: unknown): boolean {
  try {
    if (value !== undefined && value !== null) type.verify?.(value);
    return true;
  } catch (thrown) {
    asValueProblem(thrown);
    return false;
  }
}

/** What to do about a field that has no `type`, and so is given a string, if its default is something else. */
function cureForDefault({ kind, multiple, initial }: Field): string | undefined {
  const value = multiple && Array.isArray(initial) ? initial[0] : initial;
  if (typeof value === 'number') return `add \`type: ${Number.isInteger(value) ? 'int' : 'float'}()\``;
  if (typeof value === 'bigint') return 'add `type: bigint()`';
  if (typeof value === 'boolean') return `${kind === 'option' ? 'use @Flag, or ' : ''}add \`type: boolean()\``;
  if (typeof value !== 'object') return undefined;
  if (Array.isArray(value)) return 'add `multiple: true`, or `type: list()`';
  if (value instanceof Map) return 'add `type: pairs()`';
  return value instanceof Date ? 'add `type: date()`' : value instanceof URL ? 'add `type: url()`' : undefined;
}

/** The first mistake in a field's declaration. */
function mistakeIn(field: Field): string | undefined {
  const { kind, type, settings, initial, multiple, hasOptionalValue } = field;
  if (typeof type.parse !== 'function') return 'its type must be the result of a call, such as int()';
  if (type.flaw) return type.flaw;
  if (type.parts) {
    if (kind === 'argument') return 'a tuple is for options; declare several arguments instead';
    if (hasOptionalValue) return 'a tuple cannot have an optionalValue';
    if (settings.variadic) return 'a tuple cannot be variadic';
  }
  if (settings.exclusive && typeof settings.exclusive !== 'function') return 'exclusive must be a function';
  if (settings.exclusive && field.repeats.length) return 'an exclusive option cannot be in a repeating group';
  if (settings.variadic && !collects(field)) return 'a variadic option takes several values; add `multiple: true`';
  if (settings.unknownOptions && !multiple) return 'unknownOptions needs `multiple: true`';
  if (settings.nextWord && kind === 'option' && !hasOptionalValue)
    return 'nextWord is for an option with an optionalValue';
  if (settings.nextWord && field.count) return 'a counted flag takes no value, so it cannot have nextWord';
  if (isEmptyCount(settings.occurs) || isEmptyCount(variadicOf(field)))
    return 'no number is between its min and its max';
  // `false` beside an optionalValue is the usual way to say "off", on a field that holds `string | false`.
  const cure = kind !== 'flag' && !settings.type && !(hasOptionalValue && initial === false) && cureForDefault(field);
  if (cure)
    return `it is given strings, but its default is no string; ${cure}. If it can hold both, add \`type: string()\``;
  // The initial value of a required field is a placeholder that no command ever sees.
  const defaults = field.required ? [] : multiple && Array.isArray(initial) ? initial : [initial];
  if (!defaults.every((value) => allowsValue(type, value))) return 'its default is outside what its type allows';
  return allowsValue(type, settings.optionalValue) ? undefined : 'its optionalValue is outside what its type allows';
}

export function isEmptyCount(range: CountRange | undefined): boolean {
  return range !== undefined && !(Math.max(range.min ?? 0, 1) <= (range.max ?? Infinity));
}

/** How many words one use of a variadic option takes. */
export function variadicOf({ settings: { variadic } }: Field): (CountRange & { readonly min: number }) | undefined {
  if (!variadic) return undefined;
  return variadic === true ? { min: 1 } : { ...variadic, min: variadic.min ?? 1 };
}

/** Whether a type is a path, or has one inside it. */
function holdsPaths({ name, item, parts }: ValueType<unknown>): boolean {
  if (item || parts) return (parts ?? [item as ValueType<unknown>]).some(holdsPaths);
  return name === 'path' || name === 'file' || name === 'directory';
}

export function compileField(
  declaration: MemberDeclaration & { readonly kind: Field['kind'] },
  placement: Placement,
  index: number,
  initial: unknown,
): Field {
  const { kind } = declaration;
  const declared = declaration.settings as AnyFieldSettings;
  const prefix = prefixOf(placement.group);
  const settings = prefix ? withPrefix(declared, prefix) : declared;
  const type: ValueType<unknown> = kind === 'flag' ? boolean() : (settings.type ?? string());
  const field: Field = {
    kind,
    ...placement,
    index,
    name: prefix + (settings.name ?? nameOfKey(placement.key)),
    summary: settings.summary,
    type,
    settings,
    declared,
    initial,
    required: settings.required ?? (kind === 'argument' && initial === undefined),
    multiple: Boolean(settings.multiple || settings.passthrough || settings.afterDashes),
    secret: Boolean(settings.secret),
    arity: kind === 'flag' ? 0 : (type.parts?.length ?? 1),
    count: Boolean(settings.count),
    hasOptionalValue: settings.optionalValue !== undefined,
    holdsPaths: holdsPaths(type),
  };
  const mistake = mistakeIn(field);
  return mistake ? throwDefinitionError(field.site, mistake) : field;
}
