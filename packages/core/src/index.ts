export { acceptsMore } from './bind/accepts-more.js';
export { assign, restoreDefaults } from './bind/construct.js';
export { Converter } from './bind/convert.js';
export type { Frame, Slot, SuppliedValue, ValueSource } from './bind/frame.js';
export { createSlot } from './bind/frame.js';
export { pathResolverFor } from './bind/home.js';
export { locate } from './bind/locate.js';
export {
  countOccurrences,
  type FieldOccurrence,
  nameOfSlot,
  occurrencesIn,
  originOfSlot,
  positionOfSlot,
} from './bind/occurrences.js';
export { ParsedValues } from './bind/parsed-values.js';
export { environmentSource, type FieldSource, variableOf } from './bind/sources.js';
export type { App } from './contract/app.js';
export type { Colors, StyleName } from './contract/colors.js';
export type { Context, Progress, ProgressState } from './contract/context.js';
export type { Environment, Host, Input, Output } from './contract/host.js';
export type { Line, LineValue, Occurrence, Reading } from './contract/line.js';
export type { FileOrigin, Origin, Place } from './contract/origin.js';
export type { Excerpt, Problem, Warning } from './contract/problem.js';
export type { Sentences } from './contract/registries.js';
export type { OkResult, ParseResult, ProblemResult } from './contract/result.js';
export type { ProblemStatus, Status, ValueStatus } from './contract/status.js';
export type { Class, MaybePromise } from './contract/types.js';
export { declaredFields } from './declaration/declared.js';
export { lazy } from './declaration/lazy.js';
export {
  declareMethod,
  isMethodCommand,
  type MethodDeclaration,
  markMethodCommand,
  methodsOf,
} from './declaration/methods.js';
export {
  type Access,
  commandSettingsOf,
  declareCommand,
  declareMember,
  type MemberSettings,
  membersOf,
} from './declaration/registry.js';
export type {
  ArgumentSettings,
  Candidate,
  CommandSettings,
  Completer,
  CompletionContext,
  CountRange,
  Example,
  Fixed,
  FlagSettings,
  GroupSettings,
  Held,
  LazyCommand,
  OneOfSettings,
  OptionSettings,
  Rule,
  StatusSettings,
  Subcommand,
  Validator,
} from './declaration/settings.js';
export { type DescribeSettings, describeScope } from './description/describe.js';
export { fieldInfoOf, findField, idOf, levelOf } from './description/ids.js';
export { builtInSentences } from './description/sentences.js';
export type * from './description/types.js';
export { compact } from './description/values.js';
export { DefinitionError, Failure } from './errors.js';
export { type Exit, exitWith, isExit } from './exit.js';
export { parsedValuesOf, parseOf, scanOf } from './internals.js';
export { ScannedLine } from './line.js';
export { type Binding, BUILT_IN, keyOf } from './model/bindings.js';
export { type BuiltInName, builtInFields } from './model/built-ins.js';
export { compileCommand, compileModel, settingsOf } from './model/compile.js';
export { checkExitCode, throwDefinitionError } from './model/definition-error.js';
export { nameOfKey, variadicOf } from './model/field.js';
export { instantiate, instantiateWithPlaceholders } from './model/instances.js';
export {
  type Command,
  collects,
  type Field,
  type FieldInfo,
  type Group,
  hasArgument,
  hookOf,
  isExclusiveRule,
  isGroup,
  type Member,
  type Model,
  type Position,
  readMember,
} from './model/model.js';
export { fieldAfter } from './model/positions.js';
export { type Reference, resolveReferences } from './model/references.js';
export { type LeveledField, lineage, Scope } from './model/scope.js';
export { type CommandListing, listingOf, loadCommand } from './model/subcommands.js';
export { allScopes, isRecursive } from './model/walk.js';
export { ProblemList, type RawProblem, type RawWarning } from './problem-list.js';
export { Result } from './result.js';
export { findCommand, findExact, matchOption, matchTypographicDash } from './scan/match.js';
export {
  attachedValue,
  looksLikeOption,
  nextArguments,
  nextOpensFile,
  pendingOption,
  reachableOptions,
  scopesWithDefaults,
} from './scan/next-word.js';
export type { Pause } from './scan/pause.js';
export type { Scan } from './scan/scan.js';
export { Scanner } from './scan/scanner.js';
export { defaultSyntax, type Syntax } from './scan/syntax.js';
export type { Hides, WordPlace, WordSource } from './scan/word-stream.js';
export { type ParseProgress, Redactor } from './secrets/redactor.js';
export { MASK } from './secrets/secret-words.js';
export { maskUnsplitLine, secretArgumentNext } from './secrets/unsplit-line.js';
export { WordMask } from './secrets/word-mask.js';
export { type Formatter, fillBlanks, formatterFor, replacementFor, sayCommon, type Wording } from './text/formatter.js';
export { printable, shorten } from './text/printable.js';
export { quoteWord } from './text/quote.js';
export { commonSentences } from './text/sentences.js';
export { suggest } from './text/suggest.js';
export { list, pairs, splitItems, tuple } from './values/collections.js';
export { custom, isThenable, messageOf, schema } from './values/custom.js';
export { date } from './values/date.js';
export { bigint, float, int, uint } from './values/numbers.js';
export { directory, file, path } from './values/paths.js';
export { bytes, duration } from './values/quantities.js';
export type { Range } from './values/range.js';
export {
  asValueProblem,
  type Details,
  type PathDemand,
  type PathFault,
  type ValueContext,
  type ValueType,
} from './values/value-type.js';
export { boolean, choice, readBoolean, string, url } from './values/words.js';
