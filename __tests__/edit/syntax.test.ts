import { expect, test } from 'vitest';
import { parseDocuments } from '../../src/edit/document.js';

test.each([
  ['json', ' \n', 'is empty'],
  ['json', '{\n<<<<<<< HEAD\n"a": 1\n=======\n>>>>>>> other\n}', 'conflict markers'],
  ['toml', '[a]\rb = 1\r', 'bare CR'],
  ['toml', 'a = 1\nb\u00a0= 2\n', 'no-break'],
  ['toml', 'a = “b”\n', 'curly quotes'],
  ['toml', 'a = "it’s\u00a0fine"\r\nb =\r\n', 'Correct the syntax'],
] as const)('%s that does not parse names what the eye would miss: %j', (format, text, cause) => {
  expect(() => parseDocuments('file', text, format)).toThrow(cause);
});
