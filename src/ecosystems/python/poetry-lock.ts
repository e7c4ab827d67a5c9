import { createHash } from 'node:crypto';
import { sortBy } from '../../collections.js';
import { parseDocuments, readDocument } from '../../edit/document.js';
import { applySplices, type Files, joinPath, type Splice, spliceOf } from '../../edit/files.js';
import { at, entriesAt, itemsAt, type Node, textAt } from '../../edit/node.js';
import type { Followers, Manifest, Moves } from '../ecosystem.js';
import { resolveFolder } from '../shared/members.js';
import { normalName, parseRequirement, pythonRetarget, type Requirement } from './range.js';

const POETRY_KEYS = ['dependencies', 'source', 'extras', 'dev-dependencies'];
const PROJECT_KEYS = ['requires-python', 'dependencies', 'optional-dependencies'];

/** The tables beside `[tool.poetry]` that Poetry has hashed, from its newest versions back to 1.x. */
const HASHED_TABLES = [['project', 'dependency-groups'], ['project'], []];

type Hashed = Node | undefined | Map<string, Hashed>;

/** Updates the poetry.lock beside `manifest`, if there is one. */
export function followPoetryLock(
  files: Files,
  manifest: Manifest,
  byPath: ReadonlyMap<string, Manifest>,
  moves: Moves,
): Followers {
  const file = joinPath(manifest.path, 'poetry.lock');
  if (manifest.dependencies.length === 0 && !files.text(file)?.includes('"directory"')) return { splices: [] };
  const lock = readDocument(files, file, 'toml');
  if (!lock) return { splices: [] };
  const splices = itemsAt(lock, 'package').flatMap((entry) => {
    const isLocal = textAt(entry, 'source', 'type')?.value === 'directory';
    const local = isLocal && byPath.get(resolveFolder(manifest.path, textAt(entry, 'source', 'url')?.value) ?? '');
    return local ? followEntry(entry, local, byPath, moves) : [];
  });

  const path = joinPath(manifest.path, 'pyproject.toml');
  const ranges = manifest.dependencies.flatMap((dependency) => {
    const range = moves.range(dependency);
    return range && dependency.span?.path === path ? spliceOf(dependency.span, range) : [];
  });
  const edited = applySplices(files, ranges)[0]?.text;
  if (!edited) return { splices };

  // The hash is computed here only by a recipe that is seen to give the one in the lockfile.
  const [before, after] = [readDocument(files, path, 'toml'), parseDocuments(path, edited, 'toml')[0]];
  const hash = textAt(lock, 'metadata', 'content-hash');
  const tables = HASHED_TABLES.find((tables) => contentHash(before, tables) === hash?.value);
  if (hash && tables) return { splices: [...splices, spliceOf(hash, contentHash(after, tables))] };
  const changes = HASHED_TABLES.some((tables) => contentHash(before, tables) !== contentHash(after, tables));
  return { splices, commands: changes ? [{ cwd: manifest.path, argv: ['poetry', 'lock'] }] : [] };
}

/** A local package's entry repeats its version and, in Poetry's own spelling, its ranges. */
function followEntry(entry: Node, manifest: Manifest, byPath: ReadonlyMap<string, Manifest>, moves: Moves): Splice[] {
  const ranges = requirementsOf(entry).flatMap(({ name, range }) => {
    const dependency = manifest.dependencies.find(
      (other) => other.kind === 'runtime' && normalName(other.name) === normalName(name) && moves.range(other),
    );
    const target = dependency && byPath.get(dependency.on);
    const version = target && moves.version(target);
    return version ? spliceOf(range, pythonRetarget(range.value, version)) : [];
  });
  const written = textAt(entry, 'version');
  const version = manifest.version && moves.version(manifest);
  return written && version ? [spliceOf(written, version), ...ranges] : ranges;
}

function requirementsOf(entry: Node): Requirement[] {
  const required = entriesAt(entry, 'dependencies').flatMap(([name, constraints]) =>
    itemsAt(constraints).flatMap((constraint) => {
      const range = textAt(constraint) ?? textAt(constraint, 'version');
      return range ? { name, range } : [];
    }),
  );
  const extras = entriesAt(entry, 'extras').flatMap(([, lines]) =>
    itemsAt(lines).flatMap((line) => textAt(line) ?? []),
  );
  return [...required, ...extras.flatMap((line) => parseRequirement(line) ?? [])];
}

function contentHash(pyproject: Node | undefined, tables: string[]): string {
  const pick = (node: Node | undefined, keys: string[]): Map<string, Hashed> =>
    new Map(keys.flatMap((key) => (at(node, key) ? [[key, at(node, key)]] : [])));
  const standard = new Map(
    Object.entries({
      project: pick(at(pyproject, 'project'), PROJECT_KEYS),
      'dependency-groups': new Map(entriesAt(pyproject, 'dependency-groups')),
    }).filter(([name, table]) => tables.includes(name) && table.size > 0),
  );
  const poetry = pick(at(pyproject, 'tool', 'poetry'), [...POETRY_KEYS, 'group']);
  const content: Hashed =
    standard.size > 0
      ? new Map<string, Hashed>([...standard, ['tool', new Map([['poetry', poetry]])]])
      : new Map<string, Hashed>([...POETRY_KEYS.map((key) => [key, undefined] as const), ...poetry]);
  return createHash('sha256').update(pythonJson(content)).digest('hex');
}

/** As Python's `json.dumps(value, sort_keys=True)` writes it. */
function pythonJson(value: Hashed): string {
  const ascii = (scalar: unknown): string =>
    JSON.stringify(scalar).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  if (value instanceof Map) {
    const members = sortBy(value, ([key]) => key).map(([key, member]) => `${ascii(key)}: ${pythonJson(member)}`);
    return `{${members.join(', ')}}`;
  }
  if (value?.kind === 'table') return pythonJson(value.entries);
  return value?.kind === 'list' ? `[${value.items.map(pythonJson).join(', ')}]` : ascii(value?.value ?? null);
}
