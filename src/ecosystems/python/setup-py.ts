// setup.py is a program, so only what it states as literals can be read.
import type { Text } from '../../edit/node.js';

const TOKEN = /#.*|("""|''')(?:\\[\s\S]?|[^\\])*?(?:\1|$)|(["'])(?:\\.|(?!\2)[^\\\r\n])*\2?|[\w.]+|[=!<>]=|\S/g;

interface Token extends Text {
  isString: boolean;
  /** How many brackets are open around it. */
  depth: number;
  startsLine: boolean;
}

export interface SetupCall {
  has(keyword: string): boolean;
  /** The argument, if it is a string or a constant that holds one. */
  text(keyword: string): Text | undefined;
  /** Every string in the argument, a dictionary's keys aside. */
  strings(keyword: string): Text[];
}

/** The script's call of `setup(…)`; nothing if it is some other script of that name. */
export function parseSetup(path: string, source: string): SetupCall | undefined {
  const tokens = tokenize(path, source);
  const call = tokens.findLastIndex(
    (token, index) =>
      !token.isString &&
      /^(\w+\.)*setup$/.test(token.value) &&
      tokens[index + 1]?.value === '(' &&
      tokens[index - 1]?.value !== 'def',
  );
  if (call < 0 || !/setuptools|distutils|skbuild/.test(source)) return undefined;

  const depth = (tokens[call]?.depth ?? 0) + 1;
  const inside = until(tokens.slice(call + 2), (token) => token.depth < depth);
  const argument = (keyword: string): Token[] => {
    const value = until(
      assigned(inside, (token) => token.depth === depth && token.value === keyword),
      (token) => token.depth === depth && isMark(token, ','),
    );
    const [name] = value;
    if (!name || name.isString || value.length > 1) return value;
    const constant = assigned(tokens, (token) => token.startsLine && token.depth === 0 && token.value === name.value);
    return constant.length > 0
      ? until(constant, (token) => token.startsLine && /^\w/.test(token.value) && !token.isString && token.depth === 0)
      : value;
  };
  return {
    has: (keyword) => argument(keyword).length > 0,
    text: (keyword) => argument(keyword).find((token, _, all) => token.isString && all.length === 1),
    strings: (keyword) => argument(keyword).filter((token, i, all) => token.isString && !isMark(all[i + 1], ':')),
  };
}

function tokenize(path: string, source: string): Token[] {
  let depth = 0;
  return [...source.matchAll(TOKEN)].flatMap(({ 0: text, 1: triple, 2: single, index }) => {
    const quotes = (triple ?? single ?? '').length;
    if (text.startsWith('#')) return [];
    if (/^[)\]}]/.test(text)) depth--;
    const token: Token = {
      path,
      start: index + quotes,
      end: index + text.length - quotes,
      kind: 'scalar',
      value: text.slice(quotes, text.length - quotes),
      isString: quotes > 0,
      depth,
      startsLine: index === 0 || source[index - 1] === '\n',
    };
    if (/^[([{]/.test(text)) depth++;
    return token;
  });
}

/** Everything after `name =`. */
function assigned(tokens: Token[], isName: (token: Token) => boolean): Token[] {
  const name = tokens.findIndex((token, index) => isName(token) && isMark(tokens[index + 1], '='));
  return name < 0 ? [] : tokens.slice(name + 2);
}

function until(tokens: Token[], ends: (token: Token) => boolean): Token[] {
  const end = tokens.findIndex(ends);
  return end < 0 ? tokens : tokens.slice(0, end);
}

function isMark(token: Token | undefined, mark: string): boolean {
  return token?.value === mark && !token.isString;
}
