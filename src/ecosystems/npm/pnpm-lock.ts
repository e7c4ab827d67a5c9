import { parseDocuments } from '../../edit/document.js';
import { readerOf } from '../../edit/files.js';
import { at, entriesAt, type Node, textAt } from '../../edit/node.js';
import type { Followers } from '../ecosystem.js';
import { spliceIf } from '../shared/locks.js';
import { FIELDS, followCopy, followRanges, type LockFormat, pathFrom } from './lockfile.js';

const INSTALLED_FIELDS = Object.keys(FIELDS).filter((field) => field !== 'peerDependencies');

/** pnpm-lock.yaml. Version 5 keeps ranges in `specifiers`; before version 9 a lone project has no `importers`. */
export const pnpmLock: LockFormat = {
  links(lock, dependent, { name }): boolean | undefined {
    const importer = importersOf(readPnpmLock(lock.files, lock.path)).get(pathFrom(lock.folder, dependent.path) || '.');
    const entry = INSTALLED_FIELDS.map((field) => at(importer, field, name)).find(Boolean);
    return entry && /^(link|file):|@file:/.test(textAt(at(entry, 'version') ?? entry)?.value ?? '');
  },

  follow(lock, moves): Followers {
    const document = readPnpmLock(lock.files, lock.path);
    const specifiers = (table: Node | undefined): [string, Node | undefined][] =>
      entriesAt(table).map(([name, entry]) => [name, at(entry, 'specifier')]);

    const importers = [...importersOf(document)].flatMap(([folder, importer]) => {
      const ranges = INSTALLED_FIELDS.flatMap((field) => specifiers(at(importer, field)));
      ranges.push(...entriesAt(importer, 'specifiers'));
      return followRanges(ranges, moves.at(folder), ['runtime', 'dev', 'peer'], moves);
    });
    const injected = entriesAt(document, 'packages').flatMap(([, copy]) => {
      const directory = textAt(copy, 'resolution', 'directory');
      return followCopy(copy, directory && moves.at(directory.value), moves);
    });
    const catalogs = moves.catalogued.flatMap((dependency) => {
      const entry = at(document, 'catalogs', dependency.catalog, dependency.name);
      return [
        ...spliceIf(textAt(entry, 'specifier'), moves.range(dependency)),
        ...spliceIf(textAt(entry, 'version'), moves.versionIn(dependency.on)),
      ];
    });
    return { splices: [...importers, ...injected, ...catalogs] };
  },
};

function importersOf(document: Node | undefined): Map<string, Node | undefined> {
  return new Map(at(document, 'importers') ? entriesAt(document, 'importers') : [['.', document]]);
}

/** The last document: an earlier one locks pnpm's own plug-ins. */
const readPnpmLock = readerOf((path, text) => parseDocuments(path, withoutDownloads(text), 'yaml').at(-1));

/** Blanks out other people's packages, which are nearly all of the file and slow to parse. Offsets stay the same. */
function withoutDownloads(text: string): string {
  let section = '';
  const blocks = text.split(/(?<=\n)(?= {0,2}[^\s])/).map((block) => {
    if (!block.startsWith(' ')) section = block;
    const isDownload = block.startsWith(' ') && /^(packages|snapshots):/.test(section) && !block.includes('directory:');
    return isDownload ? `${' '.repeat(block.length - 1)}\n` : block;
  });
  return blocks.join('');
}
