import type { Class, Line, Plugin } from 'argwright';
import { declaredOutput, markServed } from './declaration.js';
import { OutputOptions } from './options.js';
import type { OutputDescription } from './settings.js';
import { outputSummaries } from './summaries.js';

export type { OutputDecorator } from './checks.js';
export { Output } from './declaration.js';
export type { OutputDescription, OutputFormat, OutputSettings, RecordReceiver } from './settings.js';

function asksForJson(line: Line): boolean {
  const format = line.getString('format');
  if (format.status === 'ok' && /^jsonl?$/.test(format.value)) return true;
  // An author's own `--json` that takes a value means something else.
  const isJsonFlag = ({ kind, name }: Line['occurrences'][number]): boolean =>
    kind === 'flag' && /^\W*json$/.test(`${name}`);
  const last = line.has('json') && line.occurrences.findLast(isJsonFlag);
  if (!last) return false;
  const isFalse = /^(?:false|no|off|0)$/i.test(last.values[0] ?? '');
  const isNegated = /\bno-?json$/i.test(last.typed ?? '');
  return !isFalse && !isNegated;
}

/**
 * Prints what the commands with `@Output` return, and gives them `--format`, `--json` and `--fields`.
 *
 * @example await run(Tool, { plugins: [output()] });
 */
export function output(): Plugin {
  return {
    name: 'output',
    options: OutputOptions,
    optionsApplyTo: (command) => declaredOutput(command) !== undefined,
    yields: ['format', 'json', 'fields'],
    sentences: outputSummaries,
    problemFormat: (line, command) => (declaredOutput(command) && asksForJson(line) ? 'json' : undefined),
    async validate(result, context) {
      const declared = declaredOutput(result.command.constructor);
      const fields = declared && result.parent(OutputOptions).fields;
      if (fields) (await import('./fields.js')).checkFields(fields, declared, context);
    },
    beforeRun: markServed,
    async onReturn(value, context, result) {
      const declared = declaredOutput(result.command.constructor);
      if (!declared) return undefined;
      const { deliver } = await import('./deliver.js');
      return deliver(value, result.parent(OutputOptions), declared, context);
    },
  };
}

/** What a command returns, for a plugin that passes it on. Gives nothing for a command without `@Output`. */
export async function describeOutput(command: Class): Promise<OutputDescription | undefined> {
  const declared = declaredOutput(command);
  if (!declared) return undefined;
  const { jsonSchemaOf } = await import('./schema.js');
  return { isGenerator: declared.isGenerator, recordSchema: jsonSchemaOf(declared.schema) };
}
