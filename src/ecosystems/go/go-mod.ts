import type { Text } from '../../edit/node.js';

/** A line of a go.mod or go.work. In a block such as `require ( … )`, each line takes the block's verb. */
export interface Directive {
  verb: string;
  words: Text[];
}

const WORD = /\/\/.*|"[^"]*"?|`[^`]*`?|[()]|=>|(?:(?!\/\/|=>)[^\s()"`])+/g;

export function parseGoMod(path: string, text: string): Directive[] {
  const directives: Directive[] = [];
  let block: string | undefined;
  for (const line of text.matchAll(/.+/g)) {
    const words = [...line[0].matchAll(WORD)].flatMap(({ 0: word, index }): Text[] => {
      const quote = Number(/^["`]/.test(word));
      const value = word.slice(quote, word.length - quote);
      const start = line.index + index + quote;
      return word.startsWith('//') ? [] : [{ path, start, end: start + value.length, kind: 'scalar', value }];
    });
    const verb = block ?? words.shift()?.value;
    if (words.at(-1)?.value === ')') block = undefined;
    else if (words[0]?.value === '(') block = verb;
    else if (verb && words.length > 0) directives.push({ verb, words });
  }
  return directives;
}

export function wordsOf(directives: readonly Directive[], verb: string): Text[][] {
  return directives.filter((directive) => directive.verb === verb).map(({ words }) => words);
}
