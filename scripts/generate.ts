// Writes slipway.schema.json, and the reference tables between the markers in docs/config.md and docs/action.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { toJsonSchema } from '@valibot/to-json-schema';
import { parse } from 'yaml';
import { configSchema } from '../src/config/schema.js';
import { actionTable, configTables } from './reference.js';

function fill(file: string, name: string, content: string): void {
  const [open, close] = [`<!-- generated:${name} -->`, `<!-- /generated:${name} -->`];
  const text = readFileSync(file, 'utf8');
  const [start, end] = [text.indexOf(open), text.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`${file} needs the markers ${open} and ${close}.`);
  writeFileSync(file, `${text.slice(0, start)}${open}\n\n${content}\n\n${text.slice(end)}`);
}

// A check that JSON Schema cannot express is left out: an editor then accepts a little more than Slipway does.
const schema = toJsonSchema(configSchema, { typeMode: 'input', errorMode: 'ignore' });
writeFileSync('slipway.schema.json', `${JSON.stringify({ title: 'slipway.toml', ...schema }, null, 2)}\n`);
fill('docs/config.md', 'keys', configTables(schema));

const { inputs, outputs } = parse(readFileSync('action.yml', 'utf8'));
fill('docs/action.md', 'inputs', actionTable('Input', inputs));
fill('docs/action.md', 'outputs', actionTable('Output', outputs));
