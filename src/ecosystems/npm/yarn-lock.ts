import { append, sortBy, unique } from '../../collections.js';
import { lineEndOf, readerOf } from '../../edit/files.js';
import type { Notice } from '../../errors.js';
import type { Dependency, Followers, Manifest } from '../ecosystem.js';
import { findDependency, type Lock, type LockFormat, type LockMoves, warnIfStranded } from './lockfile.js';

// Yarn refuses an immutable lockfile unless it would write the very same text, so this follows its layout to the letter.

/** An entry's heading: the descriptors that lead to it. YAML puts `? ` before a very long one. */
const HEADING = /^(?:\? (.*)\r?\n|([^\s#].*)):(?=\r?$)/m;
const LONGEST_PLAIN_HEADING = 1024;
const TABLE = /^ {2}(dependencies|peerDependencies):(?:\r?\n {4}.*)+/gm;
const ROW = /^( {4}"?([^\s"]+)"?: )(.*)/gm;

const readEntries = readerOf(
  (_path, text) => new Map(entriesOf(text).flatMap((entry) => descriptorsOf(entry).map((key) => [key, entry]))),
);

/** yarn.lock. Yarn 1 lists no workspaces in it, so there it only tells what comes from a registry. */
export const yarnLock: LockFormat = {
  links({ files, path }, _dependent, { name, range }): boolean | undefined {
    const entry = spellings(name, range)
      .map((descriptor) => readEntries(files, path)?.get(descriptor))
      .find(Boolean);
    return entry === undefined ? undefined : workspaceOf(entry) !== undefined;
  },

  follow(lock, moves): Followers {
    const text = lock.files.text(lock.path) ?? '';
    const entries = entriesOf(text);
    const members = new Map<string, Manifest>();
    for (const entry of entries) {
      const folder = workspaceOf(entry);
      const member = folder && moves.at(folder);
      if (member) members.set(entry, member);
    }
    if (members.size === 0) return { splices: [] };

    const foreign = entries.filter((entry) => !members.has(entry));
    const needed = new Set(foreign.flatMap(requirementsOf));
    const successors = successorsOf([...members.values()], moves);
    const followed = entries.map((entry) => {
      const member = members.get(entry);
      if (!member) return entry;
      const descriptors = descriptorsOf(entry).flatMap((old) => [
        ...(successors.get(old) ?? [old]),
        ...(needed.has(old) ? [old] : []),
      ]);
      return followTables(withHeading(entry, descriptors), member, moves);
    });
    const warnings = [...members].flatMap(([entry, member]) =>
      descriptorsOf(entry)
        .filter((descriptor) => needed.has(descriptor))
        .flatMap((descriptor) => warnIfStranded(lock, member, descriptor.replace(/^.+@(npm:)?/, ''), moves)),
    );
    warnings.push(...warnOfCopies(lock, [...members.values()], moves));

    const start = text.indexOf(entries[0] ?? '');
    const sorted = sortBy(followed, (entry) => descriptorsOf(entry).join(', ')).join(lineEndOf(text).repeat(2));
    return { splices: [{ path: lock.path, start, end: text.trimEnd().length, text: sorted }], warnings };
  },
};

/** Yarn copies a `file:` dependency, and locks a hash of all its files. */
function warnOfCopies({ path }: Lock, members: Manifest[], moves: LockMoves): Notice[] {
  const copies = members.flatMap(({ dependencies }) =>
    dependencies.filter(({ on, range }) => range.startsWith('file:') && moves.versionIn(on)),
  );
  return unique(copies.map(({ name }) => name)).map((name) => ({
    message: `The release changes ${name}, whose checksum is locked here. Depend on it with workspace: in place of file:.`,
    at: { file: path },
  }));
}

function entriesOf(text: string): string[] {
  const blocks = text.trimEnd().split(/\r?\n\r?\n/);
  return blocks.slice(blocks.findIndex((block) => block.startsWith('__metadata:')) + 1);
}

function descriptorsOf(entry: string): string[] {
  const [, long, plain] = HEADING.exec(entry) ?? [];
  return (long ?? plain ?? '').replaceAll('"', '').split(', ');
}

function workspaceOf(entry: string): string | undefined {
  return /^ {2}resolution: "@?[^@]+@workspace:(.*)"/m.exec(entry)?.[1];
}

/** Yarn 4 names the default protocol, and earlier versions do not. */
function spellings(name: string, range: string): string[] {
  return [`${name}@${range}`, `${name}@npm:${range}`];
}

function requirementsOf(entry: string): string[] {
  const [table = ''] = entry.match(TABLE)?.filter((text) => text.startsWith('  dependencies')) ?? [];
  return [...table.matchAll(ROW)].map(([, , name, range = '']) => `${name}@${range.replaceAll('"', '')}`);
}

/** Where a package lists a name twice, Yarn installs the development range. */
function installed(manifest: Manifest, name: string): Dependency | undefined {
  return findDependency(manifest, name, ['dev', 'runtime']);
}

/** What becomes of each descriptor. Where only some of its users move, it becomes two. */
function successorsOf(members: Manifest[], moves: LockMoves): Map<string, string[]> {
  const successors = new Map<string, string[]>();
  for (const member of members) {
    for (const dependency of member.dependencies.filter((one) => one === installed(member, one.name))) {
      const next = spellings(dependency.name, moves.range(dependency) ?? dependency.range);
      spellings(dependency.name, dependency.range).forEach((old, index) => {
        append(successors, old, next[index] ?? old);
      });
    }
  }
  return successors;
}

function withHeading(entry: string, descriptors: string[]): string {
  const key = quote(unique(descriptors).sort().join(', '));
  return entry.replace(HEADING, () =>
    key.length > LONGEST_PLAIN_HEADING ? `? ${key}${lineEndOf(entry)}:` : `${key}:`,
  );
}

function followTables(entry: string, member: Manifest, moves: LockMoves): string {
  return entry.replace(TABLE, (table, field) =>
    table.replace(ROW, (row, start: string, name: string, value: string) => {
      const dependency = field === 'dependencies' ? installed(member, name) : findDependency(member, name, ['peer']);
      const range = dependency && moves.range(dependency);
      const protocol = ['', 'npm:'].find((prefix) => value.replaceAll('"', '') === prefix + dependency?.range);
      return range && protocol !== undefined ? start + quote(protocol + range) : row;
    }),
  );
}

function quote(value: string): string {
  return /^[-?&*!|>'"%@` ]|[,[\]{}:#]/.test(value) ? JSON.stringify(value) : value;
}
