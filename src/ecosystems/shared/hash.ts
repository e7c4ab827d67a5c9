// Some lockfiles hold a hash of their manifest, taken from JSON as their tool's language happens to write it.
import { createHash } from 'node:crypto';
import { sortBy } from '../../collections.js';
import { at, type Node } from '../../edit/node.js';

/** A map keeps the order of its keys, and nothing stands for `null`. */
export type Json = Node | Map<string, Json> | Json[] | string | undefined;

export interface JsonStyle {
  /** The characters that are escaped although JSON would allow them. */
  escaped: RegExp;
  /** What follows each comma and colon. */
  gap?: string;
  /** The keys of a file's tables are sorted. */
  sortsKeys?: boolean;
  /** A table whose keys only count from zero, as an empty one's do, is written as a list. */
  mergesArrays?: boolean;
}

export function hashJson(algorithm: 'md5' | 'sha256', content: Json, style: JsonStyle): string {
  const { escaped, gap = '', sortsKeys, mergesArrays } = style;
  const escapeUnit = (unit: string): string =>
    unit === '/' ? '\\/' : `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const scalar = (value: unknown): string => JSON.stringify(value ?? null).replace(escaped, escapeUnit);

  const write = (value: Json): string => {
    if (typeof value !== 'object') return scalar(value);
    if (Array.isArray(value)) return `[${value.map(write).join(`,${gap}`)}]`;
    if (value instanceof Map)
      return `{${[...value].map(([key, member]) => `${scalar(key)}:${gap}${write(member)}`).join(`,${gap}`)}}`;
    if (value.kind === 'scalar') return scalar(value.value);
    if (value.kind === 'list') return write(value.items);
    const { entries } = value;
    if (mergesArrays && [...entries.keys()].every((key, index) => key === String(index)))
      return write([...entries.values()]);
    return write(sortsKeys ? sortedMap(entries) : entries);
  };
  return createHash(algorithm).update(write(content)).digest('hex');
}

export function sortedMap(entries: Iterable<readonly [string, Json]>): Map<string, Json> {
  return new Map(sortBy(entries, ([key]) => key));
}

/** Those of `keys` that the table has, with their values. */
export function pick(table: Node | undefined, keys: readonly string[]): [string, Json][] {
  return keys.flatMap((key) => (at(table, key) ? [[key, at(table, key)]] : []));
}
