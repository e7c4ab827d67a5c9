import { type Node, type Scalar, setEntry, tableAt } from './node.js';

/**
 * INI, Java properties and dotenv files: `key = value` or `key: value`, under optional `[section]` headings. A line
 * indented deeper than its key continues the value, as in `setup.cfg`.
 */
export function parseIni(path: string, text: string): Node[] {
  const root = tableAt({ path, start: 0, end: text.length });
  let table = root;
  let open: { indent: number; node: Scalar } | undefined;

  for (const { 0: raw, index } of text.matchAll(/[^\r\n]+/g)) {
    const line = raw.trim();
    const indent = raw.length - raw.trimStart().length;
    const span = { path, start: index + indent, end: index + indent + line.length };
    const separator = line.search(/[=:]/);
    if (line === '' || /^[#;!]/.test(line)) continue;

    if (open && indent > open.indent) {
      Object.assign(open.node, { end: span.end, value: text.slice(open.node.start, span.end) });
    } else if (line.startsWith('[') && line.includes(']')) {
      table = tableAt(span);
      setEntry(root, line.slice(1, line.indexOf(']')).trim(), span, table);
      open = undefined;
    } else if (separator > 0) {
      const key = line.slice(0, separator).trim();
      const rest = line.slice(separator + 1).trimStart();
      const quoted = /^(["'])(.*?)\1(?=\s|$)/.exec(rest)?.[2];
      const value = quoted ?? rest.split(/\s[#;]/)[0]?.trimEnd() ?? '';
      const start = span.end - rest.length + (quoted === undefined ? 0 : 1);
      open = { indent, node: { path, start, end: start + value.length, kind: 'scalar', value } };
      setEntry(table, key, { ...span, end: span.start + key.length }, open.node);
    }
  }
  return [root];
}
