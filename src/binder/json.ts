import type { Value } from "./model/index.js";
import type { Json } from "./types.js";

export type JsonObject = { [key: string]: Json };

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Assigns, with `__proto__` as an ordinary key. */
export function setOwn<T>(target: Record<string, T>, key: string, value: T): void {
  if (key !== "__proto__") target[key] = value;
  else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Reads, with `constructor` as an ordinary key. */
export function getOwn<T>(source: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(source, key) ? source[key] : undefined;
}

export function clone(value: Value): Json {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(clone);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, clone(inner)]));
}

/**
 * Extends a path by a key, which goes in brackets unless it is an identifier.
 *
 * @example appendKey(appendKey("Prices", "dark red"), "Net") // "Prices[dark red].Net"
 */
export function appendKey(path: string, key: string): string {
  if (!/^[\p{L}_][\p{L}\p{M}\p{Nd}_]*$/u.test(key)) return `${path}[${key}]`;
  return path ? `${path}.${key}` : key;
}
