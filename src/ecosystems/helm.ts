import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { sortBy } from '../collections.js';
import { readDocument } from '../edit/document.js';
import { type Files, type Splice, spliceOf } from '../edit/files.js';
import { at, itemsAt, type Node, plain, textAt } from '../edit/node.js';
import type { Notice } from '../errors.js';
import type { Ecosystem, Followers, Manifest, Moves } from './ecosystem.js';
import { rangesIn } from './shared/dialect.js';
import { beside, filesNamed, isWithin } from './shared/layout.js';
import { documentAfter, keepPrefix, literal, movedFolders, ownSplices, spliceIf, written } from './shared/versions.js';

/** A dependency's fields, in the order in which Helm hashes them. */
const FIELDS = ['name', 'version', 'repository', 'condition', 'tags', 'enabled', 'import-values', 'alias'];

export const helm: Ecosystem = {
  type: 'helm',
  discover(files, candidates): Manifest[] {
    const charts = new Set(filesNamed(candidates, /^Chart\.yaml$/));
    return [...charts].map((file): Manifest => {
      const chart = readDocument(files, file, 'yaml');
      const name = textAt(chart, 'name')?.value;
      return {
        type: 'helm',
        path: posix.dirname(file),
        file,
        name,
        ...written(literal(files, at(chart, 'version'))),
        private: false,
        // A subchart ships inside its parent, and is often a copy of someone else's.
        container: !name || isWithin(files, file, 'charts', 'Chart.yaml'),
        dependencies: itemsAt(readDocument(files, listOf(files, file), 'yaml'), 'dependencies').flatMap((entry) => {
          const on = folderOf(file, entry);
          if (!on || !charts.has(posix.join(on, 'Chart.yaml'))) return [];
          const span = literal(files, at(entry, 'version'));
          return [{ on, name: textAt(entry, 'name')?.value ?? on, kind: 'runtime', range: span?.value ?? '', span }];
        }),
      };
    });
  },
  ...rangesIn({ or: /\|\|/ }),
  spell: keepPrefix,
  follow(moves, files): Followers {
    const moved = movedFolders(moves);
    const warnings: Notice[] = [];
    const dependents = moves.manifests.filter(({ dependencies }) => dependencies.some(({ on }) => moved.has(on)));
    for (const { file, dependencies } of dependents) {
      for (const { on, name } of dependencies.filter((dependency) => moved.has(dependency.on))) {
        const archive = beside(file, `charts/${name}-${moves.manifests.find((m) => m.path === on)?.version}.tgz`);
        const message = `This archive holds the old ${name}. Run "helm dependency build" in an after_version hook.`;
        if (files.has(archive)) warnings.push({ message, at: { file: archive } });
      }
    }
    return { splices: dependents.flatMap((chart) => relock(files, chart, moves, warnings)), warnings };
  },
};

/** The file that lists the chart's dependencies: one of its own, for `apiVersion: v1`. */
function listOf(files: Files, chart: string): string {
  const legacy = beside(chart, 'requirements.yaml');
  return files.has(legacy) ? legacy : chart;
}

function folderOf(chart: string, dependency: Node): string | undefined {
  const repository = textAt(dependency, 'repository')?.value;
  if (!repository) return beside(chart, `charts/${textAt(dependency, 'name')?.value}`);
  return repository.startsWith('file://') ? beside(chart, repository.slice('file://'.length)) : undefined;
}

function relock(files: Files, chart: Manifest, moves: Moves, warnings: Notice[]): Splice[] {
  const list = listOf(files, chart.file);
  const file = list.replace(/yaml$/, 'lock');
  const lock = readDocument(files, file, 'yaml');
  const digest = textAt(lock, 'digest');
  if (!digest) return [];

  const moved = movedFolders(moves);
  const splices = itemsAt(lock, 'dependencies').flatMap((entry) => {
    const dependency = chart.dependencies.find(({ on }) => on === folderOf(chart.file, entry));
    // For a subchart with no repository, Helm locks the range itself.
    const next =
      dependency && (textAt(entry, 'repository')?.value ? moved.get(dependency.on) : moves.range(dependency));
    return spliceIf(at(entry, 'version'), next);
  });
  if (digest.value !== digestOf(readDocument(files, list, 'yaml'), lock)) {
    const message = `The digest does not match ${posix.basename(list)}, so it is not renewed. Run "helm dependency update".`;
    warnings.push({ message, at: { file } });
    return splices;
  }
  const wanted = documentAfter(files, list, 'yaml', ownSplices(moves, chart));
  return [...splices, spliceOf(digest, digestOf(wanted, documentAfter(files, file, 'yaml', splices)))];
}

/** The hash of both lists of dependencies, in the JSON that Go writes: no empty fields, sorted maps, HTML escaped. */
function digestOf(wanted: Node | undefined, lock: Node | undefined): string {
  const locked = itemsAt(lock, 'dependencies');
  const sorted = (node: Node): unknown =>
    node.kind === 'table'
      ? Object.fromEntries(sortBy(node.entries, ([key]) => key).map(([key, value]) => [key, sorted(value)]))
      : node.kind === 'list'
        ? node.items.map(sorted)
        : plain(node);
  const record = (entry: Node, index: number): unknown =>
    Object.fromEntries(
      FIELDS.flatMap((field) => {
        // Helm hashes the address that an alias such as `@stable` stands for, which the lock records.
        const isAlias = field === 'repository' && /^(@|alias:)/.test(textAt(entry, field)?.value ?? '');
        const node = at(isAlias ? locked[index] : entry, field);
        const value = node && sorted(node);
        if (!value || (Array.isArray(value) && value.length === 0)) return field === 'repository' ? [[field, '']] : [];
        return [[field, typeof value === 'number' ? String(value) : value]];
      }),
    );
  const json = JSON.stringify([itemsAt(wanted, 'dependencies').map(record), locked.map(record)]);
  const escaped = json.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
  return `sha256:${createHash('sha256').update(escaped).digest('hex')}`;
}
