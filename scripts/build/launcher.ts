import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';

/** Writes the modules that `argwright build` puts into every tool, each as an expression whose value is its exports. */
export async function writeLauncher(): Promise<void> {
  mkdirSync('dist/launcher', { recursive: true });
  for (const name of ['launch', 'run-steps', 'support']) {
    const { output } = await build({
      input: `packages/cli/src/launcher/${name}.ts`,
      platform: 'node',
      transform: { target: 'node20' },
      output: { format: 'iife', name: 'launcher', strict: true, minify: true, generatedCode: { symbols: false } },
      write: false,
    });
    const [, expression] = /\bvar launcher=(.+);$/s.exec(output[0].code.trim()) ?? [];
    if (!expression) throw new Error(`The launcher's ${name} is not one expression.`);
    writeFileSync(`dist/launcher/${name}.js`, `${expression}\n`);
  }
}
