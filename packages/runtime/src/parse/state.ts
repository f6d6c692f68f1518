import type { ValueSource } from '@argwright/core';
import {
  environmentSource,
  type FieldSource,
  type Line,
  type OkResult,
  ParsedValues,
  type ParseProgress,
  parseOf,
  type RawProblem,
  Redactor,
  type Scan,
  ScannedLine,
  type Scope,
  type WordSource,
} from '@argwright/core';
import type { AppRuntime } from '../app-runtime.js';
import type { LazyHost } from '../host.js';
import type { ParseContext } from '../plugin.js';
import type { RawFault } from '../plugins/fault.js';
import type { Settings } from '../settings.js';

/** A list of words, a whole line as one string, or words that `runCommand` has marked as names and values. */
export type Words = readonly string[] | string | WordSource;

/** Whether words are as a user typed them, and not made by a program. */
export function isTyped(words: Words): words is readonly string[] | string {
  return Array.isArray(words) || typeof words === 'string' || !('words' in words);
}

export interface ParseOptions {
  /** Plugins may ask the user for what is missing. */
  readonly interactive?: boolean;
  /** Faults of plugins are printed on stderr. A parse alone prints nothing. */
  readonly printsFaults?: boolean;
  /** The words and `values` are all there is: no environment and no plugin's source is read. */
  readonly isolated?: boolean;
  /** A `WordSource` may name response files, as typed words do. */
  readonly opensFiles?: boolean;
  /** A source that ranks between the line and the environment. */
  readonly values?: ValueSource | undefined;
}

/** Everything that one parse knows. Each stage reads it and adds to it, and a run keeps it until the end. */
export class ParseState implements ParseProgress {
  readonly redactor: Redactor = new Redactor(this);
  stagesDone = 0;
  /** The outcome is known, so the remaining stages are skipped. */
  decided = false;
  /** The line asks for help or the version, which are shown whatever else is wrong with it. */
  isHelpOrVersion = false;
  /** Set by `scanWords`. */
  chosen: Scope | undefined;
  scan!: Scan;
  line!: Line;
  /** Set by `scanWords`, and replaced after each round of prompts. */
  parsed!: ParsedValues;
  environment: FieldSource | undefined;
  /** Strongest first. */
  readonly sources: FieldSource[] = [];
  /** What the plugins' hooks receive. It is made when the first one is called. */
  context: ParseContext | undefined;
  /** Problems that plugins have reported, and that are not yet in `parsed.problems`. */
  reported: RawProblem[] | undefined;
  /** Faults of plugins that have not been shown yet. They wait until the secrets that they may quote are known. */
  faults: RawFault[] | undefined;
  /** Set by `construct`. */
  result: OkResult | undefined;

  constructor(
    readonly runtime: AppRuntime,
    readonly input: Words,
    readonly host: LazyHost,
    readonly options: ParseOptions = {},
  ) {}

  /** The chosen command, or the root if the parse ended before one was chosen. */
  get scope(): Scope {
    return this.chosen ?? this.runtime.root;
  }

  get wording(): Settings {
    return this.runtime.settings;
  }

  /** Problems and warnings are written as JSON. A plugin decides, or else the variable, or else the setting. */
  get printsJson(): boolean {
    const { plugins, settings } = this.runtime;
    const pluginFormat =
      this.chosen &&
      plugins.map(({ hooks }) => hooks.problemFormat?.(this.line, this.scope.command.target)).find(Boolean);
    const asked = pluginFormat ?? this.host.env.ARGWRIGHT_PROBLEMS;
    return (asked === 'json' || asked === 'text' ? asked : settings.problemFormat) === 'json';
  }

  setScan(scan: Scan): void {
    this.scan = scan;
    this.line = new ScannedLine(this);
    this.parsed = new ParsedValues(scan, scan.problems);
    const { envPrefix } = this.runtime.settings;
    if (envPrefix || scan.scope.hasVariables) this.environment = environmentSource(this.host, envPrefix);
  }

  addFault(fault: RawFault): void {
    this.faults = [...(this.faults ?? []), fault];
  }
}

/** The state behind a result, a `Context` or a `ParseContext`. */
export function stateOf({ line }: { readonly line: Line }): ParseState {
  return parseOf(line) as ParseState;
}
