/** Which of an option's names is meant. */
export type NameForm = 'long' | 'short' | 'negated';

/** How a command line is spelled. `settings.syntax` replaces any part of the default. */
export interface Syntax {
  /** A unique prefix of a long name stands for it. */
  readonly abbreviations: boolean;
  /** `-abc` is three short options, and `-ofile` one with its value. */
  readonly clusters: boolean;
  /** The characters that attach a value to a name. */
  readonly separators: string;
  /** With `clusters`: in `-o=file` the separator is dropped. Otherwise it is part of the value. */
  readonly shortSeparator: boolean;
  /** A flag takes an attached boolean: `--all=false`. */
  readonly flagValues: boolean;
  /** An option takes the next word even if that looks like an option. */
  readonly greedyValues: boolean;
  /** The first argument ends the options. */
  readonly optionsFirst: boolean;
  /** A command whose name looks like an option may stand after its own options and arguments: `aegis -p site -nc`. */
  readonly commandAnywhere?: boolean;
  /** `-output` and `–output` are refused as slips for `--output`. */
  readonly catchSlips: boolean;
  /** The word that ends the options, if there is one. */
  readonly terminator: string | undefined;
  /** The short name of the built-in help option, if it has one. */
  readonly shortHelp: string | undefined;
  /** The short name of the built-in version option, such as `V`. It has none unless this is set. */
  readonly shortVersion?: string | undefined;
  /** How a declared name is typed, or nothing if this syntax cannot spell it. */
  spell(name: string, form: NameForm): string | undefined;
  /** Whether a word has the look of an option, declared or not. */
  isOption(word: string, isDeclared: (spelling: string) => boolean): boolean;
  /** Maps the spellings that mean the same, such as all cases of a name, to one. */
  fold?(spelling: string): string;
  /** The options of a word that holds several, as `/A/B` holds `/A` and `/B`. Only the last may have a value. */
  split?(word: string): readonly string[];
  /** Whether a word stands for a declared name that it does not spell out. A string is a value at the word's end. */
  matches?(name: string, word: string, form: NameForm | 'command'): boolean | string;
}

/** The index of the first separator after a word's first character, or -1. */
export function separatorIn(word: string, separators: string): number {
  let first = -1;
  for (const separator of separators) {
    const index = word.indexOf(separator, 1);
    if (index > 0 && (first < 0 || index < first)) first = index;
  }
  return first;
}

export const DASH = 45;
const LETTERS = 65;

export const defaultSyntax: Syntax = {
  abbreviations: false,
  clusters: true,
  separators: '=',
  shortSeparator: true,
  flagValues: true,
  greedyValues: false,
  optionsFirst: false,
  catchSlips: true,
  terminator: '--',
  shortHelp: 'h',
  spell(name, form) {
    if (name === '' || name[0] === '-' || name.includes('=') || name.includes(' ')) return undefined;
    if (form === 'short') return [...name].length === 1 ? `-${name}` : undefined;
    return form === 'negated' ? `--no-${name}` : `--${name}`;
  },
  isOption(word, isDeclared) {
    if (word.charCodeAt(0) !== DASH || word.length === 1) return false;
    if (word.charCodeAt(1) === DASH || word.charCodeAt(1) >= LETTERS) return true;
    // Negative numbers are values, and so is a line of prose that begins with a dash.
    return !/^-(?:\.?\d|\s)/.test(word) || isDeclared(word.slice(0, 2));
  },
};
