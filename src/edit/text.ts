import type { Text } from './node.js';

/** What the group named `group` captures, in every match of `pattern`. Offsets count from `offset`. */
export function captures(path: string, text: string, pattern: RegExp, group = 'version', offset = 0): Text[] {
  const everywhere = new RegExp(pattern, [...new Set(`${pattern.flags}dg`)].join(''));
  return [...text.matchAll(everywhere)].flatMap((match) => {
    const [start, end] = match.indices?.groups?.[group] ?? [];
    if (start === undefined || end === undefined) return [];
    return { path, start: start + offset, end: end + offset, kind: 'scalar', value: text.slice(start, end) };
  });
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
