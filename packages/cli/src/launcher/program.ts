/** What `argwright build` writes into a tool's file, for the launcher to run. */
export interface Program {
  /** A hash of all its parts and files. */
  readonly id: string;
  /** The folder beside the file that holds the parts, unless they are `embedded`. */
  readonly folder?: string;
  /** In a single file: the code of each part. */
  readonly embedded?: Readonly<Record<PartName, string>>;
  /** In a single file: the source maps and the copied files. */
  readonly archives?: { readonly maps: Archive; readonly files: Archive };
  /** It is inside Node's own executable. */
  readonly executable?: boolean;
}

/** Which steps make up the tool, and where they are. It is stored in part 0. */
export interface StepTable {
  /** For the entry, and then for each target of `import()`: the steps to run in order, and the module that it gives. */
  readonly entries: readonly (readonly [steps: readonly number[], module: number])[];
  readonly partOfStep: readonly number[];
}

/** A number for a part of the tool, or `support` for the launcher's own rare code. */
export type PartName = number | 'support';

/** Files inside a script. */
export interface Archive {
  readonly files: readonly (readonly [path: string, mode: number, size: number])[];
  /** Their bytes one after another, gzipped and in base 64. */
  readonly content: string;
}

/** What the code of a part calls, under the name `__argwright`. */
export interface Linker {
  /** Gives the exports of each module that has run and that another step uses. */
  readonly modules: (() => object)[];
  /** The `import.meta` of a module that stands at a path among the copied files, or else at the tool's own file. */
  meta(path: string | undefined, main: boolean): ImportMeta;
  /** Node's `require` for the tool's file. In an ES module, making it takes time that most tools can save. */
  getRequire(): NodeJS.Require;
  /** Loads a built-in module, or a package that was left to Node. */
  requireExternal(specifier: string): unknown;
  /** Loads a copied file with Node's own `require`. */
  requireCopy(path: string): unknown;
}

/** Stands in for `import()`. A number is an index into `StepTable.entries`. */
export type Load = (specifier: number | string) => Promise<object>;

/** Runs the top level of one or more modules. */
export type Step = (linker: Linker, load: Load) => Promise<void>;

/** What a part's code evaluates to: its steps, by index. */
export type Part = Readonly<Record<number, Step>>;
