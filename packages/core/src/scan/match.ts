import type { Subcommand } from '../declaration/settings.js';
import { type Binding, BUILT_IN, keyOf } from '../model/bindings.js';
import type { Scope } from '../model/scope.js';
import type { RawProblem } from '../problem-list.js';
import { DASH, separatorIn } from './syntax.js';

/** The options in one word: any number of flags, then one more that may have a value attached. */
export interface Match {
  readonly bindings: readonly Binding[];
  readonly attached: string | undefined;
}

export interface UnmatchedOption extends RawProblem {
  /** Nothing was attached, so the next word may have been meant as a value. */
  readonly bare: boolean;
}

/** The scopes whose options count, innermost first: the one at hand, and those that led to it by default. */
export function reachableScopes(scope: Scope, named: Scope): Scope[] {
  return scope === named || !scope.parent ? [scope] : [scope, ...reachableScopes(scope.parent, named)];
}

export function findExact(spelling: string, scope: Scope, named: Scope): Binding | undefined {
  const binding = scope.options.get(keyOf(spelling, scope.syntax));
  if (binding) return binding.name === spelling ? binding : { ...binding, name: spelling };
  return scope === named || !scope.parent ? undefined : findExact(spelling, scope.parent, named);
}

/** The subcommand that a word names, if there is exactly one. */
export function findCommand({ commands, syntax }: Scope, word: string): Subcommand | undefined {
  const exact = commands.get(word);
  if (exact || !(syntax.fold || syntax.matches)) return exact;
  const found = new Set<Subcommand>();
  for (const [name, command] of commands) {
    if (keyOf(name, syntax) === keyOf(word, syntax) || syntax.matches?.(name, word, 'command') === true)
      found.add(command);
  }
  return found.size === 1 ? [...found][0] : undefined;
}

/** Options that a user does not know of must not make a prefix ambiguous. Every tool has help and a version. */
function mayAbbreviate({ field, form, level }: Binding): boolean {
  return form !== 'short' && !field.settings.hidden && (level !== BUILT_IN || /^(?:help|version)$/.test(field.name));
}

/** The distinct options that a name stands for by abbreviation or by pattern. */
function findInexact(typed: string, scope: Scope, named: Scope): Binding[] {
  const { syntax } = scope;
  const found: Binding[] = [];
  if (!syntax.abbreviations && !syntax.matches) return found;
  const prefix = keyOf(typed, syntax);
  for (const [key, binding] of reachableScopes(scope, named).flatMap(({ options }) => [...options])) {
    const { name, declared, field, form } = binding;
    const abbreviated = syntax.abbreviations && mayAbbreviate(binding) && key.startsWith(prefix);
    if (!abbreviated && (field.settings.spellings || !syntax.matches?.(declared, typed, form))) continue;
    // A default command's option hides its parent's of the same name.
    const isSame = (other: Binding): boolean =>
      other.name === name || (other.field === field && (other.form === 'negated') === (form === 'negated'));
    if (!found.some(isSame)) found.push(binding);
  }
  return found;
}

function matchCluster(word: string, bare: boolean, scope: Scope, named: Scope): Match | UnmatchedOption {
  const { separators, shortSeparator } = scope.syntax;
  const bindings: Binding[] = [];
  let end = 1;
  for (const letter of word.slice(1)) {
    const option = word.charAt(0) + letter;
    const binding = findExact(option, scope, named);
    end += letter.length;
    if (!binding) return { status: 'unknown-option', option, bare };
    bindings.push(binding);
    if (end === word.length) break;
    if (shortSeparator && separators.includes(word.charAt(end))) return { bindings, attached: word.slice(end + 1) };
    if (binding.field.arity > 0) return { bindings, attached: word.slice(end) };
  }
  return { bindings, attached: undefined };
}

function matchParts(parts: readonly string[], scope: Scope, named: Scope): Match | UnmatchedOption {
  let found: Match = { bindings: [], attached: undefined };
  for (const part of parts) {
    const last = found.bindings.at(-1);
    const needsValue = last && last.field.arity > 0 && last.form !== 'negated' && !last.field.hasOptionalValue;
    if (needsValue) return { status: 'missing-value', option: last.name, bare: false };
    const match = matchOption(part, scope, named);
    if ('status' in match) return match;
    found = { bindings: [...found.bindings, ...match.bindings], attached: match.attached };
  }
  return found;
}

/** Works out which options a word that looks like an option stands for. It takes nothing from the line. */
export function matchOption(word: string, scope: Scope, named: Scope): Match | UnmatchedOption {
  const { syntax } = scope;
  const split = separatorIn(word, syntax.separators);
  const option = split < 0 ? word : word.slice(0, split);
  const attached = split < 0 ? undefined : word.slice(split + 1);
  const bare = split < 0;

  const exact = findExact(option, scope, named);
  const clustered = syntax.clusters && word[1] !== word[0];
  const isLongSpelling = exact?.form === 'long' && exact.field.settings.spellings;
  if (exact && (bare || !clustered || syntax.shortSeparator || isLongSpelling)) return { bindings: [exact], attached };

  const parts = syntax.split?.(word);
  if (parts && parts.length > 1) return matchParts(parts, scope, named);

  if (clustered) {
    const cluster = matchCluster(word, bare, scope, named);
    const onlyFlags = 'bindings' in cluster && cluster.bindings.every(({ field }) => field.arity === 0);
    const meant = syntax.catchSlips && !onlyFlags && option.length > 2 && findExact(word[0] + option, scope, named);
    return meant
      ? { status: 'unknown-option', variant: 'one-dash', option, details: { meant: meant.name }, bare }
      : cluster;
  }

  const [first, ...others] = findInexact(option, scope, named);
  if (!first) return { status: 'unknown-option', option, bare };
  if (others.length === 0) {
    const value = syntax.matches?.(first.declared, option, first.form);
    if (typeof value !== 'string') return { bindings: [{ ...first, name: option }], attached };
    const end = option.length - value.length;
    return { bindings: [{ ...first, name: word.slice(0, end) }], attached: word.slice(end) };
  }
  const candidates = [first, ...others];
  const wanted = candidates.map(({ field }) => field);
  return { status: 'ambiguous-option', option, details: { names: candidates.map(({ name }) => name) }, wanted, bare };
}

const FIRST_TYPOGRAPHIC_DASH = 0x2010;

export function mayHaveTypographicDash(word: string): boolean {
  const first = word.charCodeAt(0);
  return (first === DASH ? word.charCodeAt(1) : first) >= FIRST_TYPOGRAPHIC_DASH;
}

/** Notices a declared option whose dashes a word processor has replaced. */
export function matchTypographicDash(word: string, scope: Scope, named: Scope): UnmatchedOption | undefined {
  if (!mayHaveTypographicDash(word)) return undefined;
  const [option, name] = /^(?!--?[^\u2010-\u2015\u2212])[-\u2010-\u2015\u2212]{1,2}([^=]+)/.exec(word) ?? [];
  const spellings = name ? [scope.syntax.spell(name, 'long'), `-${name}`] : [];
  const meant = spellings.find((spelling) => spelling && findExact(spelling, scope, named));
  if (!meant) return undefined;
  return { status: 'unknown-option', variant: 'dash', option, details: { meant }, bare: option === word };
}
