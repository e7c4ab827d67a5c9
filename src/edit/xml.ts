import { parseXml as parse, XmlElement, XmlText } from '@rgrove/parse-xml';
import { groupBy } from '../collections.js';
import type { Span } from './files.js';
import { type Node, type Scalar, setEntry, tableAt } from './node.js';

const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/dy;

/**
 * The document is a table that holds the root element. An element with nothing but text is a string. Any other is a
 * table of its children (a list where a name repeats), its attributes as `@name`, and its text as `#text`.
 */
export function parseXml(path: string, text: string): Node[] {
  const textOf = (element: XmlElement): Scalar => {
    const node = element.children.find((child) => child instanceof XmlText && child.text.trim());
    if (!(node instanceof XmlText)) {
      // `<a></a>` has room for text, and `<a/>` has none.
      const isOpen = text[element.end - 2] !== '/';
      const start = isOpen ? text.lastIndexOf('<', element.end - 1) : element.end;
      return { path, start, end: start, kind: 'scalar', value: isOpen ? '' : null };
    }
    const raw = text.slice(node.start, node.end);
    const content = (/^\s*<!\[CDATA\[((?:(?!\]\]>).)*)\]\]>\s*$/s.exec(raw)?.[1] ?? raw).trim();
    const start = node.start + raw.lastIndexOf(content);
    return { path, start, end: start + content.length, kind: 'scalar', value: node.text.trim() };
  };
  const nameOf = ({ start, name }: XmlElement): Span => ({ path, start: start + 1, end: start + 1 + name.length });

  const convert = (element: XmlElement): Node => {
    const children = element.children.filter((child) => child instanceof XmlElement);
    const attributes = Object.entries(element.attributes);
    if (children.length === 0 && attributes.length === 0) return textOf(element);

    const table = tableAt({ path, start: element.start, end: element.end });
    // The parser gives no positions for attributes, but it has checked them, and lists them in order.
    let cursor = nameOf(element).end;
    for (const [name, value] of attributes) {
      while (/\s/.test(text[cursor + 1] ?? '')) cursor++;
      ATTRIBUTE.lastIndex = cursor;
      const [, key = [0, 0], double, single] = ATTRIBUTE.exec(text)?.indices ?? [];
      const [start, end] = double ?? single ?? key;
      setEntry(table, `@${name}`, { path, start: key[0], end: key[1] }, { path, start, end, kind: 'scalar', value });
      cursor = end + 1;
    }
    for (const [name, [first, ...rest]] of groupBy(children, (child) => child.name)) {
      if (!first) continue;
      const items = [first, ...rest].map(convert);
      setEntry(
        table,
        name,
        nameOf(first),
        rest.length ? { ...nameOf(first), kind: 'list', items } : (items[0] as Node),
      );
    }
    if (children.length === 0) setEntry(table, '#text', nameOf(element), textOf(element));
    return table;
  };

  const { root } = parse(text, { includeOffsets: true, preserveComments: true, ignoreUndefinedEntities: true });
  const document = tableAt({ path, start: 0, end: text.length });
  if (root) setEntry(document, root.name, nameOf(root), convert(root));
  return [document];
}
