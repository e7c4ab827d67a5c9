import { type Node as JsonNode, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Span } from './files.js';
import { type Node, setEntry, tableAt } from './node.js';

/** JSON, with the comments and trailing commas of JSONC. */
export function parseJson(path: string, text: string): Node[] {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error) {
    const words = printParseErrorCode(error.error).replace(/\B[A-Z]/g, ' $&');
    throw Object.assign(new SyntaxError(words.toLowerCase()), { offset: error.offset });
  }

  const spanOf = ({ type, offset, length }: JsonNode): Span => {
    const quote = type === 'string' ? 1 : 0;
    return { path, start: offset + quote, end: offset + length - quote };
  };
  const convert = (node: JsonNode): Node => {
    const { type, children = [] } = node;
    if (type === 'array') return { ...spanOf(node), kind: 'list', items: children.map(convert) };
    if (type !== 'object') return { ...spanOf(node), kind: 'scalar', value: node.value };
    const table = tableAt(spanOf(node));
    for (const { children: [key, value] = [] } of children) {
      if (key && value) setEntry(table, key.value, spanOf(key), convert(value));
    }
    return table;
  };
  return root ? [convert(root)] : [];
}
