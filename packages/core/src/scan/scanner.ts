import type { Class } from '../contract/types.js';
import { type Binding, BUILT_IN } from '../model/bindings.js';
import type { BuiltInName } from '../model/built-ins.js';
import { fieldAfter } from '../model/positions.js';
import type { Scope } from '../model/scope.js';
import type { RawProblem } from '../problem-list.js';
import { AT, addArgument, takeArgument, takeRun, takeUnknownOption } from './arguments.js';
import {
  descend,
  enter,
  enterLaterCommand,
  enterNamed,
  expectsCommand,
  reportUnknownCommand,
  takeCommand,
  wasEnteredEarly,
} from './commands.js';
import { findCommand, type Match, matchOption, matchTypographicDash, type UnmatchedOption } from './match.js';
import { OptionReader, wouldTake } from './option-reader.js';
import type { Pause } from './pause.js';
import { ScanBuilder } from './scan.js';
import { type WordSource, WordStream } from './word-stream.js';

/** The one pass over the words of a line, for every syntax. */
export class Scanner {
  readonly scan: ScanBuilder;
  private readonly options: OptionReader;

  constructor(
    root: Scope,
    source: WordSource,
    private opensFiles: boolean,
  ) {
    this.scan = new ScanBuilder(root, new WordStream(source));
    this.options = new OptionReader(this.scan);
  }

  /** Reads words until they run out or something is needed. */
  advance(): Pause | undefined {
    for (let word = this.peek(); word !== undefined; word = this.peek()) {
      const pause = takeRun(this.scan, this.options.isDeclared) ? undefined : this.take(word);
      if (pause) return pause;
    }
    return undefined;
  }

  /** Reads to the end of the line, and enters the default commands if none was named. */
  readToEnd(): Pause | undefined {
    const { scan } = this;
    let pause = this.advance();
    while (!pause && scan.scope.defaultCommand && expectsCommand(scan) && !scan.helpCommand) {
      if (scan.request && scan.request !== 'explain') break;
      pause = enter(scan, scan.scope.defaultCommand);
    }
    return pause;
  }

  include(source: WordSource): void {
    this.scan.words.include(source);
  }

  /** Answers a pause with a problem, when a file or a wildcard gave no words. */
  refuse(problem: RawProblem): void {
    const { scan } = this;
    scan.openOption = undefined;
    // After an unknown command or option, the word may not have been meant as a file at all.
    const followsFromEarlier =
      (scan.commandUnknown && !scan.wordsMissing) || problem.position === scan.afterUnknownOption;
    if (!followsFromEarlier) scan.problems.add(problem);
    scan.wordsMissing ||= !scan.commandUnknown;
    scan.commandUnknown ||= expectsCommand(scan);
    if (problem.status !== 'limit-exceeded') return;
    scan.commandUnknown = true;
    this.opensFiles = false;
    scan.words.unwind();
  }

  /** Answers a pause for an unknown command, with the class that a plugin has found for it, or with nothing. */
  resolveCommand(found: Class | undefined): void {
    if (found) enterNamed(this.scan, found);
    else reportUnknownCommand(this.scan, this.scan.words.peek() as string);
  }

  addArguments(words: readonly string[], position: number): void {
    for (const word of words) addArgument(this.scan, word, position);
  }

  /** Reads the word that `scan.words.peek()` gave, and the values that belong to it. */
  take(word: string): Pause | undefined {
    const { scope, named, words, optionsEnded, afterDashes } = this.scan;
    const { syntax, command } = scope;
    if (this.scan.enteredEarly && wasEnteredEarly(this.scan, words)) {
      this.scan.openOption = undefined;
      return void words.skip();
    }
    if (words.source.isLiteral?.(words.offset)) return this.takeOperand(word, true);
    if (word === syntax.terminator && (!optionsEnded || (command.afterDashes && !afterDashes)))
      return this.takeDashes();
    if (optionsEnded) return this.takeOperand(word, true);
    if (this.opensFiles && word.charCodeAt(0) === AT && word.length > 1 && !words.source.isQuoted?.(words.offset)) {
      return this.takeFileName(word, scope);
    }
    const slip = syntax.catchSlips ? matchTypographicDash(word, scope, named) : undefined;
    if (!slip && !this.options.looksLikeOption(word)) return this.takeOperand(word, false);
    this.scan.openOption = undefined;
    return slip ? this.reportUnmatched(slip) : this.takeOption(word);
  }

  /** The next word. Options resume after a response file in which `--` ended them. */
  private peek(): string | undefined {
    const { scan } = this;
    const word = scan.words.peek();
    if (scan.dashesDepth > 0 && scan.dashesDepth > scan.words.depth) {
      scan.optionsEnded = false;
      scan.afterDashes = false;
      scan.dashesDepth = 0;
    }
    if (scan.endedInFile && word !== undefined && !scan.words.isReading(scan.endedInFile)) this.warnOfLostOption(word);
    return word;
  }

  /** An argument in a response file has ended the options, which whoever types an option after that file may not know. */
  private warnOfLostOption(word: string): void {
    const { scope, named, words, problems } = this.scan;
    this.scan.endedInFile = undefined;
    if (this.options.looksLikeOption(word) && 'bindings' in matchOption(word, scope, named)) {
      problems.warn({ sentence: 'option-after-file', text: word.split('=')[0], position: words.position });
    }
  }

  private takeDashes(): undefined {
    const { scan } = this;
    scan.words.skip();
    // This leaves a file whose last word it was, so that it acts where the file was named.
    scan.words.peek();
    if (!scan.optionsEnded) scan.dashesDepth = scan.words.depth;
    scan.optionsEnded = true;
    scan.afterDashes = true;
    scan.openOption = undefined;
  }

  /** A word that begins with `@`. `scope` is the command that would get it as an argument. */
  private takeFileName(word: string, scope: Scope): Pause | undefined {
    const { words, commandUnknown } = this.scan;
    const { command, defaultCommand } = scope;
    const next = fieldAfter(command.positions, scope === this.scan.scope ? this.scan.argumentCount : 0)?.settings;
    if (defaultCommand && !next && !commandUnknown && (scope !== this.scan.scope || expectsCommand(this.scan))) {
      const child = scope.child(defaultCommand);
      return child ? this.takeFileName(word, child) : { kind: 'command', scope, subcommand: defaultCommand };
    }
    if (next?.literal || next?.passthrough) return this.takeOperand(word, false);
    if (word.charCodeAt(1) === AT) return this.takeOperand(word.slice(1), false);
    return this.openFile(word.slice(1), words.skip());
  }

  private takeOption(word: string): Pause | undefined {
    const { scan } = this;
    const exact = scan.scope.options.get(word);
    if (exact && (!scan.scope.syntax.fold || exact.name === word))
      return this.useOption(exact, undefined, scan.words.skip());

    let scope = scan.scope;
    let match: Match | UnmatchedOption = matchOption(word, scope, scan.named);
    // A command's name may look like an option.
    const subcommand = 'status' in match && expectsCommand(scan) && findCommand(scope, word);
    if (subcommand) return enterNamed(scan, subcommand);
    // An option of the default command chooses that command.
    while ('status' in match && scope.defaultCommand && expectsCommand(scan)) {
      const child = scope.child(scope.defaultCommand);
      if (!child) return { kind: 'command', scope, subcommand: scope.defaultCommand };
      scope = child;
      match = matchOption(word, scope, scan.named);
    }
    if ('status' in match) {
      const later = enterLaterCommand(scan);
      if (later !== false) return later;
      const isUndeclared = match.status === 'unknown-option' && !match.variant;
      const taker = isUndeclared && scope.command.fields.find(({ settings }) => settings.unknownOptions);
      if (!taker || scan.commandUnknown) return this.reportUnmatched(match);
      descend(scan, scope);
      return takeUnknownOption(scan, taker, word);
    }

    descend(scan, scope);
    const position = scan.words.skip();
    const { bindings, attached } = match;
    let pause: Pause | undefined;
    for (const [index, binding] of bindings.entries()) {
      pause = this.useOption(binding, index === bindings.length - 1 ? attached : undefined, position);
    }
    return pause;
  }

  private useOption(binding: Binding, attached: string | undefined, position: number): Pause | undefined {
    const { scan } = this;
    if (scan.commandUnknown && binding.level !== BUILT_IN) return undefined;
    // In a cluster, only the last option can take the next word.
    scan.openOption = undefined;
    const token = this.options.read(binding, attached, position);
    const text = scan.textOf(token);
    if (binding.level !== BUILT_IN) return undefined;
    const name = binding.field.name as BuiltInName;
    if (text === null) {
      scan.wordsMissing ||= name === 'args-file';
      return undefined;
    }
    if (name !== 'args-file') {
      if (!scan.request || scan.request === 'explain') scan.request = name;
      return undefined;
    }
    return this.opensFiles ? this.openFile(text as string, scan.positionOf(token), position) : undefined;
  }

  private openFile(name: string, position: number, optionPosition: number = position): Pause {
    this.scan.filePositions ??= new Set();
    this.scan.filePositions.add(optionPosition).add(position);
    return { kind: 'file', name, position };
  }

  private reportUnmatched({ status, variant, option, details, wanted, bare }: UnmatchedOption): undefined {
    const position = this.scan.words.skip();
    if (this.scan.commandUnknown || position === this.options.reportedPosition) return;
    this.scan.problems.add({ status, variant, option, details, wanted, position });
    if (bare) this.scan.afterUnknownOption = position + 1;
  }

  /** A word that is no option: a value of the open option, a command or an argument. `plain` says that it came after the options' end. */
  private takeOperand(word: string, plain: boolean): Pause | undefined {
    const { scan } = this;
    if (scan.openOption && wouldTake(scan.openOption, word)) return this.options.takeValue(scan.openOption, word);
    scan.openOption = undefined;
    if (scan.commandUnknown) return void scan.words.skip();
    return expectsCommand(scan) ? takeCommand(scan, word, plain) : takeArgument(scan, word);
  }
}
