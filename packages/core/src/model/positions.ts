import { throwDefinitionError } from './definition-error.js';
import type { Field, Group, Position } from './model.js';

/** True when a member is needed only once a group around it is used. */
function isConditional(group: Group | undefined): boolean {
  if (!group) return false;
  return group.rule !== undefined || group.multiple || group.optional || isConditional(group.group);
}

function checkOrder(next: Position, earlier: readonly Position[]): void {
  const { site } = next.fields[0];
  const previous = earlier.at(-1)?.fields[0];
  if (previous?.settings.passthrough) throwDefinitionError(site, 'no argument can follow a passthrough argument');
  if (earlier.some((position) => position.variadic)) {
    if (next.variadic) {
      throwDefinitionError(site, 'only one argument can take several words, unless the other has afterDashes');
    }
    if (!next.required) throwDefinitionError(site, 'an optional argument cannot follow one that takes several words');
  } else if (next.required && previous && !previous.required && !isConditional(previous.group)) {
    if (previous.settings.required === false) return;
    const cure = `if ${previous.key} is to get a word only when there is one to spare, give it \`required: false\``;
    throwDefinitionError(site, `a required argument cannot follow an optional one; ${cure}`);
  }
}

export function findAfterDashes(fields: readonly Field[]): Field | undefined {
  const [field, second] = fields.filter(({ settings }) => settings.afterDashes);
  if (second) throwDefinitionError(second.site, 'only one argument can take the words after --');
  if (field?.repeats.length) throwDefinitionError(field.site, 'an argument in a repeating group takes one word');
  if (field && fields.some(({ settings }) => settings.passthrough)) {
    throwDefinitionError(field.site, 'afterDashes cannot be used beside passthrough, which keeps -- as a word');
  }
  return field;
}

export function compilePositions(fields: readonly Field[]): Position[] {
  const positions: Position[] = [];
  for (const field of fields) {
    if (field.kind !== 'argument' || field.settings.afterDashes) continue;
    const [repeat, inner] = field.repeats;
    if (inner) throwDefinitionError(field.site, 'an argument cannot be in a repeating group inside another');
    if (repeat && field.multiple) throwDefinitionError(field.site, 'an argument in a repeating group takes one word');
    const previous = positions.at(-1);
    if (repeat && previous?.fields[0].repeats[0] === repeat) {
      previous.fields.push(field);
      continue;
    }
    const position: Position = {
      fields: [field],
      variadic: field.multiple || repeat !== undefined,
      takesRuns: field.multiple && !field.settings.glob,
      required: repeat ? repeat.required : field.required && !isConditional(field.group),
      spare: false,
    };
    checkOrder(position, positions);
    if (position.required) for (const before of positions) before.spare = !before.required;
    positions.push(position);
  }
  return positions;
}

/** How many of the arguments each position takes. An optional or variadic one leaves enough for the required ones. */
export function divideArguments(positions: readonly Position[], count: number): number[] {
  // The usual case, which the loop below would answer the same, but more slowly.
  if (positions.length === 1) return [positions[0]?.variadic ? count : Math.min(count, 1)];
  let left = count;
  let owed = 0;
  for (const position of positions) if (position.required) owed++;
  return positions.map(({ variadic, required }) => {
    if (required) owed--;
    const spare = Math.max(left - owed, required ? 1 : 0);
    const taken = Math.min(left, variadic ? spare : Math.min(spare, 1));
    left -= taken;
    return taken;
  });
}

/** The field that the next argument is meant for, going from left to right after `count` of them. */
export function fieldAfter(positions: readonly Position[], count: number): Field | undefined {
  for (let index = 0; index < positions.length; index++) {
    const { fields, variadic } = positions[index] as Position;
    if (variadic || index === count) return fields[(count - index) % fields.length];
  }
  return undefined;
}
