import { type Plugin, RolldownMagicString } from 'rolldown';

/*
 * When esbuild bundles a tool into one file, it moves our modules' top-level variables into arrow functions, and leaves
 * only function declarations outside. V8 parses such an arrow in full at every start, and once more if it is called,
 * whereas it skims a function declaration once. So large values are made by functions: `var a = class {}` becomes
 * `var a = create$a()`.
 */

/** A smaller value would gain less than its function costs. In characters, before minifying. */
const LEAST_SIZE = 600;

const LITERALS: readonly string[] = ['ClassExpression', 'ObjectExpression', 'ArrowFunctionExpression'];
const PURE = '/* @__PURE__ */';

/** Wraps each large top-level value that has no side effects, so that a bundler can still drop it if it is unused. */
export const wrapValues: Plugin = {
  name: 'wrap-values',
  renderChunk(code, _chunk, { format }) {
    if (format !== 'es') return null;
    const edited = new RolldownMagicString(code);
    for (const statement of this.parse(code).body) {
      if (statement.type !== 'VariableDeclaration' || statement.declarations.length > 1) continue;
      const { id, init } = statement.declarations[0] as (typeof statement.declarations)[number];
      if (id.type !== 'Identifier' || !init || init.end - init.start < LEAST_SIZE) continue;
      if (!LITERALS.includes(init.type) && !code.slice(id.end, init.start).includes(PURE)) continue;
      const create = `create$${id.name}`;
      edited.overwrite(statement.start, init.start, `function ${create}() { return `);
      // The unused argument keeps the minifier from putting a function that is named only once back in line.
      edited.appendLeft(init.end, `; }\n${statement.kind} ${id.name} = ${PURE} ${create}(${create})`);
    }
    return edited.hasChanged()
      ? { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }).toString() }
      : null;
  },
};
