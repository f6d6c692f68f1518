import type { Class } from '../contract/types.js';
import { copyValue } from '../copy-value.js';
import { membersOf } from '../declaration/registry.js';
import { readMember, writeMember } from './model.js';

/** A new instance of a group's class. If the author gave one as the initial value, its values are copied in. */
export function instantiate(target: Class, initial?: unknown): object {
  const instance = new (target as new () => object)();
  if (!initial || !(initial instanceof target)) return instance;
  const members = membersOf(target);
  const classDefaults = members.map((member) => readMember(member, instance));
  Object.assign(instance, initial);
  // `Object.assign` skips accessors and private fields, and would share arrays with `initial`.
  for (const [index, member] of members.entries()) {
    const value = readMember(member, initial);
    if (value !== classDefaults[index]) writeMember(member, instance, copyValue(value));
  }
  return instance;
}

/** Marks a text that was made from a placeholder. No path can hold it, so a constructor cannot create a file by it. */
const PLACEHOLDER_TEXT = '\0';

function createPlaceholder(): unknown {
  // biome-ignore lint/complexity/useArrowFunction: an arrow function cannot be called with `new`.
  const placeholder: unknown = new Proxy(function () {}, {
    apply: () => placeholder,
    construct: () => placeholder as object,
    set: () => true,
    get(target, key) {
      if (key === Symbol.toPrimitive) return () => PLACEHOLDER_TEXT;
      if (key === Symbol.iterator) return () => [PLACEHOLDER_TEXT].values();
      return key === 'then' || key === 'prototype' ? Reflect.get(target, key) : placeholder;
    },
  });
  return placeholder;
}

/** Whether a default was computed from a placeholder, and so says nothing about the real one. */
export function isFromPlaceholder(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isFromPlaceholder);
  if (typeof value === 'string') return value.includes(PLACEHOLDER_TEXT);
  return typeof value === 'function' || Number.isNaN(value);
}

/**
 * An instance of a class whose constructor needs injected dependencies, made only to read its defaults. Each parameter
 * is a placeholder that accepts any call. If the constructor still throws, the instance has no fields.
 */
export function instantiateWithPlaceholders(target: Class): object {
  try {
    // A subclass that inherits its constructor reports no parameters, so a generous number is passed.
    return Reflect.construct(target, new Array(Math.max(target.length, 32)).fill(createPlaceholder()));
  } catch {
    return Object.create(target.prototype);
  }
}
