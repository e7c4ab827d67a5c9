import { posix } from 'node:path';
import picomatch from 'picomatch';
import { readDocument } from '../edit/document.js';
import type { Files } from '../edit/files.js';
import { at, entriesAt, type Node, stringsAt, textAt, valueAt } from '../edit/node.js';
import type { Dependency, Ecosystem, Followers, Manifest } from './ecosystem.js';
import { rangesIn } from './shared/dialect.js';
import { beside, filesNamed } from './shared/layout.js';
import { retargetRange } from './shared/range.js';
import { literal, locksNaming, movedFolders, spliceIf, written } from './shared/versions.js';

const SECTIONS = { dependencies: 'runtime', dev_dependencies: 'dev', dependency_overrides: 'dev' } as const;

export const dart: Ecosystem = {
  type: 'dart',
  discover(files, candidates): Manifest[] {
    const pubspecs = readPubspecs(files, candidates);
    const folders = new Map([...pubspecs].map(([file, pubspec]) => [valueAt(pubspec, 'name'), posix.dirname(file)]));
    return [...pubspecs].map(([file, pubspec]): Manifest => {
      const version = literal(files, at(pubspec, 'version'));
      const isPrivate = !version || valueAt(pubspec, 'publish_to') === 'none';
      const gathers = at(pubspec, 'workspace') !== undefined || files.has(beside(file, 'melos.yaml'));
      return {
        type: 'dart',
        path: posix.dirname(file),
        file,
        name: textAt(pubspec, 'name')?.value,
        ...written(version && { ...version, value: version.value.replace(/\+.*/, '') }),
        private: isPrivate,
        // An app may be the root of its own workspace.
        container: gathers && isPrivate && !files.has(beside(file, 'lib/main.dart')),
        dependencies: dependenciesOf(files, file, pubspec, folders),
      };
    });
  },
  ...rangesIn({
    // To pub, `^0.0.3` reaches up to 0.1.0.
    toNpm: (range) => range.replace(/^\^(?=0\.0\.)/, '~'),
    move: (range, version) => (/^\d/.test(range) ? withNextBuild(version, range) : retargetRange(range, version)),
  }),
  spell: (version, { file }, files) =>
    withNextBuild(version, textAt(readDocument(files, file, 'yaml'), 'version')?.value ?? ''),
  follow(moves, files): Followers {
    const moved = movedFolders(moves);
    const splices = locksNaming(moves, files, /^pubspec\.lock$/).flatMap((lock) =>
      entriesAt(readDocument(files, lock, 'yaml'), 'packages').flatMap(([, entry]) => {
        const path = valueAt(entry, 'source') === 'path' && textAt(entry, 'description', 'path');
        return path ? spliceIf(at(entry, 'version'), moved.get(beside(lock, path.value))) : [];
      }),
    );
    return { splices };
  },
};

/** App stores want every upload to have a higher build number than the last. */
function withNextBuild(version: string, previous: string): string {
  const build = /\+(\d+)$/.exec(previous)?.[1];
  return build && !version.includes('+')
    ? `${version}+${`${BigInt(build) + 1n}`.padStart(build.length, '0')}`
    : version;
}

function readPubspecs(files: Files, candidates: readonly string[]): Map<string, Node> {
  const queue = new Set(filesNamed(candidates, /^pubspec\.yaml$/));
  const all = queue.size > 0 ? filesNamed(files.paths, /^pubspec\.yaml$/) : [];
  const pubspecs = new Map<string, Node>();
  for (const file of queue) {
    const pubspec = readDocument(files, file, 'yaml');
    if (!pubspec || !textAt(pubspec, 'name')) continue;
    pubspecs.set(file, pubspec);
    const isMember = picomatch(stringsAt(pubspec, 'workspace').map((member) => beside(file, `${member}/pubspec.yaml`)));
    for (const member of all) if (isMember(member)) queue.add(member);
  }
  return pubspecs;
}

function dependenciesOf(files: Files, file: string, pubspec: Node, folders: Map<unknown, string>): Dependency[] {
  const isLockedElsewhere = (name: string): boolean =>
    valueAt(readDocument(files, beside(file, 'pubspec.lock'), 'yaml'), 'packages', name, 'source') === 'hosted';
  return Object.entries(SECTIONS).flatMap(([section, kind]) =>
    entriesAt(pubspec, section).flatMap(([name, spec]) => {
      const on = folders.get(name);
      if (!on || at(spec, 'git') || at(spec, 'sdk') || isLockedElsewhere(name)) return [];
      const span = textAt(spec) ?? textAt(spec, 'version');
      return [{ on, name, kind, range: span?.value ?? '', span }];
    }),
  );
}
