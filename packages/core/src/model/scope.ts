import type { Subcommand } from '../declaration/settings.js';
import type { Syntax } from '../scan/syntax.js';
import type { AppSetup, PluginClaims } from './app-setup.js';
import type { Binding } from './bindings.js';
import { syntaxOf } from './command-syntax.js';
import { compileCommand } from './compile.js';
import { throwDefinitionError } from './definition-error.js';
import type { Command, Field, Model } from './model.js';
import { OptionTable, type SharedOption } from './option-table.js';
import { type Reference, resolveReferences } from './references.js';
import { indexSubcommands, listingOf, loadCommand } from './subcommands.js';

/** A field, and the index of its model in a scope. */
export interface LeveledField {
  readonly field: Field;
  readonly level: number;
}

/** A command at its place in the tree, with every name that can be typed there. */
export class Scope {
  readonly syntax: Syntax;
  /** Plugins' options, then the commands from the root down to this one. A binding's level counts in here. */
  readonly models: readonly Model[];
  /** The models before this level are not checked, because a standalone command stands below them. */
  readonly firstLevel: number;
  /** An option of one of the models names a variable. */
  readonly hasVariables: boolean;
  /** A field of one of the models is secret. */
  readonly hasSecrets: boolean;
  /** A field of one of the models is a `list`. */
  readonly hasLists: boolean;
  /** An option of one of the models is `exclusive`. */
  readonly hasExclusive: boolean;
  /** Every `requires`, `conflicts` and `implies` of the models. */
  readonly references: readonly Reference[];
  /** One of the models has rules, or two of them share an option. */
  readonly hasRules: boolean;
  /** The names from the root's down to this command's. */
  readonly names: readonly string[];
  /** Options by spelling, folded as the syntax says. */
  readonly options: ReadonlyMap<string, Binding>;
  /** Plugins' options that cannot be given here. */
  readonly unavailable: ReadonlySet<Field>;
  readonly sharedOptions: readonly SharedOption[];
  /** One of the commands on the way here, or one of their fields, is deprecated. */
  readonly hasDeprecations: boolean;
  readonly subcommands: readonly Subcommand[];
  readonly commands: ReadonlyMap<string, Subcommand>;
  readonly defaultCommand: Subcommand | undefined;
  private readonly children = new WeakMap<Subcommand, Scope>();

  constructor(
    readonly command: Command,
    readonly setup: AppSetup,
    readonly parent?: Scope,
    name: string = command.settings.name,
    /** The plugin that added this command, or one above it. */
    private readonly plugin: PluginClaims | undefined = parent?.plugin,
  ) {
    const { pluginOptions } = setup;
    const models = [...(parent?.models ?? pluginOptions), command];
    this.models = models;
    this.syntax = syntaxOf(command, parent?.syntax ?? setup.syntax, models);
    this.references = [
      ...(parent?.references ?? pluginOptions.flatMap((_, level) => resolveReferences(models, level))),
      ...resolveReferences(models, models.length - 1, pluginOptions.length),
    ];
    this.firstLevel = command.settings.standalone ? this.models.length - 1 : (parent?.firstLevel ?? 0);
    const fields = models.flatMap((model) => model.fields);
    this.hasVariables = fields.some(({ settings }) => settings.env);
    this.hasSecrets = fields.some(({ secret }) => secret);
    this.hasLists = fields.some(({ type }) => type.name === 'list');
    this.hasExclusive = fields.some(({ settings }) => settings.exclusive);
    this.hasDeprecations =
      Boolean(command.settings.deprecated || parent?.hasDeprecations) ||
      fields.some(({ settings }) => settings.deprecated);
    this.names = [...(parent?.names ?? []), name];
    this.subcommands = this.listSubcommands();
    this.commands = indexSubcommands(command.root.site, this.subcommands);
    this.defaultCommand = this.findDefault();
    const table = new OptionTable(this, plugin);
    this.options = table.options;
    this.unavailable = table.unavailable;
    this.sharedOptions = table.shared;
    this.hasRules = this.sharedOptions.length > 0 || models.some(({ hasRules }) => hasRules);
  }

  /** The scope of a subcommand, or nothing while it is lazy and not loaded. */
  child(subcommand: Subcommand): Scope | undefined {
    let child = this.children.get(subcommand);
    if (!child && typeof subcommand === 'function') {
      child = new Scope(compileCommand(subcommand, this.setup.allowsInjection), this.setup, this);
      this.children.set(subcommand, child);
    }
    return child;
  }

  async load(subcommand: Subcommand): Promise<Scope> {
    if (typeof subcommand === 'object' && !this.children.has(subcommand)) {
      const command = compileCommand(await loadCommand(this.command.root.site, subcommand), this.setup.allowsInjection);
      const plugin = this.setup.addedBy.get(subcommand);
      this.children.set(
        subcommand,
        this.child(subcommand) ?? new Scope(command, this.setup, this, subcommand.name, plugin),
      );
    }
    return this.child(subcommand) as Scope;
  }

  /** What stands for a field in a message when the user has not typed it: `--dry-run`, `FILE`. */
  labelOf(field: Field): string {
    if (field.kind === 'argument') return field.name.toUpperCase();
    // A parent's option may have a name that this command's syntax cannot spell.
    return (
      field.settings.spellings?.[0] ??
      this.syntax.spell(field.name, 'long') ??
      this.parent?.labelOf(field) ??
      field.name
    );
  }

  /** Whether a field only receives a copy of a parent's option. */
  isSharedCopy(field: Field): boolean {
    const { sharedOptions } = this;
    return (
      sharedOptions.length > 0 &&
      sharedOptions.some((shared) => shared.field === field && shared.original.field !== field)
    );
  }

  private listSubcommands(): readonly Subcommand[] {
    const { subcommands = [], default: preferred } = this.command.settings;
    const unlisted = preferred && typeof preferred !== 'string' && !subcommands.includes(preferred);
    let listed = unlisted ? [...subcommands, preferred] : subcommands;
    if (this.parent) return listed;
    for (const extra of this.setup.pluginCommands) {
      const { name } = listingOf(extra);
      const overrides = this.setup.addedBy.get(extra)?.overrides?.includes(name);
      listed = [...(overrides ? listed.filter((other) => listingOf(other).name !== name) : listed), extra];
    }
    return listed;
  }

  private findDefault(): Subcommand | undefined {
    const preferred = this.command.settings.default;
    if (preferred === undefined) return undefined;
    const name = typeof preferred === 'string' ? preferred : listingOf(preferred).name;
    return (
      this.commands.get(name) ??
      throwDefinitionError(this.command.root.site, `its default '${name}' is none of its subcommands`)
    );
  }
}

/** The scopes from the root down to this one. */
export function lineage(scope: Scope): [Scope, ...Scope[]] {
  return scope.parent ? [...lineage(scope.parent), scope] : [scope];
}
