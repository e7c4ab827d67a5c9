import { type Node, type Scalar, setEntry, tableAt } from './node.js';

/**
 * INI, Java properties and dotenv files: `key = value` or `key: value`, under optional `[section]` headings. A value
 * goes on after a backslash and, save in a properties file, on lines indented deeper than its key, as in `setup.cfg`.
 */
export function parseIni(path: string, text: string): Node[] {
  const root = tableAt({ path, start: 0, end: text.length });
  const nests = !path.endsWith('.properties');
  let table = root;
  let open: { indent: number; isCut: boolean; node: Scalar } | undefined;

  for (const { 0: raw, index } of text.matchAll(/[^\r\n]+/g)) {
    const line = raw.trim();
    const indent = raw.length - raw.trimStart().length;
    const span = { path, start: index + indent, end: index + indent + line.length };
    const separator = line.search(/[=:]/);
    // Only in a properties file must a Windows path double its last backslash.
    const isCut = (nests ? / \\$/ : /(?<!\\)\\$/).test(line);
    if (line === '' || /^[#;!]/.test(line)) continue;

    if (open && ((nests && indent > open.indent) || open.isCut)) {
      const start = open.node.value === '' ? span.start : open.node.start;
      Object.assign(open.node, { start, end: span.end, value: text.slice(start, span.end) });
      open.isCut = isCut;
    } else if (line.startsWith('[') && line.includes(']')) {
      table = tableAt(span);
      setEntry(root, line.slice(1, line.indexOf(']')).trim(), span, table);
      open = undefined;
    } else if (separator > 0) {
      const name = line.slice(0, separator).trimEnd();
      const key = name.replace(/^export +/, '');
      const rest = line.slice(separator + 1).trimStart();
      const quoted = /^(["'])(.*?)\1(?=\s|$)/.exec(rest)?.[2];
      const value = quoted ?? rest.split(/\s[#;]/)[0]?.trimEnd() ?? '';
      const start = span.end - rest.length + (quoted === undefined ? 0 : 1);
      open = { indent, isCut, node: { path, start, end: start + value.length, kind: 'scalar', value } };
      setEntry(
        table,
        key,
        { path, start: span.start + name.length - key.length, end: span.start + name.length },
        open.node,
      );
    }
  }
  return [root];
}
