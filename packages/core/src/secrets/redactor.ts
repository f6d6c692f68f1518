import type { ParsedValues } from '../bind/parsed-values.js';
import type { FieldSource } from '../bind/sources.js';
import type { Scan } from '../scan/scan.js';
import type { SecretFinder } from './secret-finder.js';
import { MASK } from './secret-words.js';

/** What a parse knows so far. The redactor reads it when it is asked, so no stage has to keep it informed. */
export interface ParseProgress {
  readonly scan: Scan | undefined;
  readonly parsed: ParsedValues | undefined;
  /** Strongest first. */
  readonly sources: readonly FieldSource[];
  /** The environment, if it is read. A secret there is masked even when the line overrides it. */
  readonly environment: FieldSource | undefined;
  /** How many stages of the parse have finished. */
  readonly stagesDone: number;
}

/** Gives secrets that are no field's value. It is called only when a text has to be masked. */
export type ExtraSecrets = () => readonly string[];

/** Most commands have no secret, so the code that finds them is imported only when `load` sees a need. */
let Finder: typeof SecretFinder | undefined;

/**
 * Masks the values of secret fields in a text: whole, in another case, or any eight characters in a row.
 * Each parse has one from its start, and every message, warning and stack passes through it.
 */
export class Redactor {
  private readonly extras: ExtraSecrets[] = [];
  private finder: SecretFinder | undefined;

  constructor(private readonly progress: ParseProgress) {}

  /**
   * Call it once the line is scanned, and wait if it gives a promise. A line with problems may need masking even if
   * its command has no secret, since its words may have been meant for a command that has.
   */
  load(): Promise<void> | undefined {
    const { scan } = this.progress;
    if (Finder || !(scan?.problems.total || scan?.scope.hasSecrets)) return undefined;
    return import('./secret-finder.js').then(({ SecretFinder }) => {
      Finder = SecretFinder;
    });
  }

  /** Adds secrets that are no field's value, such as a refused answer to a prompt. */
  add(texts: ExtraSecrets): void {
    this.extras.push(texts);
  }

  /** Until `load` has finished, a text that could hold a secret is masked whole. */
  redact(text: string): string {
    if (!this.progress.scan?.scope.hasSecrets && this.extras.length === 0) return text;
    if (!Finder) return text && (this.progress.scan?.scope.hasSecrets || this.hasExtras()) ? MASK : text;
    this.finder ??= new Finder(this.progress, this.extras);
    return this.finder.mask(text);
  }

  private hasExtras(): boolean {
    return this.extras.some((texts) => texts().length > 0);
  }
}
