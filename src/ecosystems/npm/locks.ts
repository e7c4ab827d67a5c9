import { posix } from 'node:path';
import { parseDocuments, readDocument } from '../../edit/document.js';
import { isInside, joinPath, parentsOf, type Splice } from '../../edit/files.js';
import { at, entriesAt, type Node, textAt, valueAt } from '../../edit/node.js';
import type { Followers, Manifest, Moves } from '../ecosystem.js';
import {
  FIELDS,
  followCopy,
  followRanges,
  type Lock,
  type LockFormat,
  lockReader,
  type NpmDependency,
  pathFrom,
  rewrite,
  warnIfStranded,
} from './lockfile.js';

/** package-lock.json and npm-shrinkwrap.json. Version 1 has `dependencies`, version 3 `packages`, version 2 both. */
export const packageLock: LockFormat = {
  links({ files, path, folder }, dependent, { name }): boolean | undefined {
    const lock = readDocument(files, path, 'json');
    const installed = installedFor(lock, pathFrom(folder, dependent.path) || '.', name);
    if (installed) return valueAt(installed, 'link') === true;
    return textAt(lock, 'dependencies', name, 'version')?.value.startsWith('file:');
  },

  follow(file, moves): Followers {
    const lock = readDocument(file.files, file.path, 'json');
    const linked = (node: Node, key: string): Manifest | undefined => {
      const source = textAt(node, key)?.value;
      return source?.startsWith('file:') ? moves.at(source.slice('file:'.length)) : undefined;
    };
    const followTree = (parent: Node | undefined): Splice[] =>
      entriesAt(parent, 'dependencies').flatMap(([, node]) => [
        ...followRanges(entriesAt(node, 'requires'), linked(node, 'version'), ['dev', 'runtime', 'peer'], moves),
        ...followTree(node),
      ]);
    const copies = entriesAt(lock, 'packages').flatMap(([key, copy]) =>
      followCopy(copy, key.includes('node_modules/') ? linked(copy, 'resolved') : moves.at(key), moves),
    );
    const downloads = entriesAt(lock, 'packages').filter(([key]) => key.includes('node_modules/'));
    const names = new Set(moves.manifests.filter(moves.version).map(({ name }) => name));
    const warnings = downloads.flatMap(([key, copy]) =>
      [...entriesAt(copy, 'dependencies'), ...entriesAt(copy, 'peerDependencies')].flatMap(([name, range]) => {
        const folder =
          names.has(name) && !linked(copy, 'resolved') && textAt(installedFor(lock, key, name), 'resolved');
        const target = folder && moves.at(folder.value);
        return target ? warnIfStranded(file, target, textAt(range)?.value ?? '', moves) : [];
      }),
    );
    return { splices: [...followCopy(lock, moves.at(''), moves), ...copies, ...followTree(lock)], warnings };
  },
};

/** The entry that Node would find for `name`, looking up from `folder`. */
function installedFor(lock: Node | undefined, folder: string, name: string): Node | undefined {
  return [folder, ...parentsOf(folder)]
    .map((parent) => at(lock, 'packages', joinPath(parent, 'node_modules', name)))
    .find(Boolean);
}

const INSTALLED_FIELDS = Object.keys(FIELDS).filter((field) => field !== 'peerDependencies');

/** pnpm-lock.yaml. Version 5 keeps ranges in `specifiers`; before version 9 a lone project has no `importers`. */
export const pnpmLock: LockFormat = {
  links(lock, dependent, { name }): boolean | undefined {
    const importer = importersOf(readPnpmLock(lock)).get(pathFrom(lock.folder, dependent.path) || '.');
    const entry = INSTALLED_FIELDS.map((field) => at(importer, field, name)).find(Boolean);
    return entry && /^(link|file):|@file:/.test(textAt(at(entry, 'version') ?? entry)?.value ?? '');
  },

  follow(lock, moves): Followers {
    const document = readPnpmLock(lock);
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
    const catalogs = cataloguedIn(lock, moves).flatMap((dependency) => {
      const entry = at(document, 'catalogs', dependency.catalog, dependency.name);
      const target = moves.at(pathFrom(lock.folder, dependency.on));
      return [
        ...rewrite(textAt(entry, 'specifier'), moves.range(dependency)),
        ...rewrite(textAt(entry, 'version'), target && moves.version(target)),
      ];
    });
    return { splices: [...importers, ...injected, ...catalogs] };
  },
};

function importersOf(document: Node | undefined): Map<string, Node | undefined> {
  return new Map(at(document, 'importers') ? entriesAt(document, 'importers') : [['.', document]]);
}

/** The last document: an earlier one locks pnpm's own plug-ins. */
const readPnpmLock = lockReader((path, text) => parseDocuments(path, withoutDownloads(text), 'yaml').at(-1));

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

/** bun.lock. Bun packs `workspace:` ranges with the versions that it finds here. */
export const bunLock: LockFormat = {
  links({ files, path }, dependent, { name }): boolean | undefined {
    const packages = at(readDocument(files, path, 'json'), 'packages');
    const source = textAt(packages, `${dependent.name}/${name}`, 0) ?? textAt(packages, name, 0);
    return source && /@(workspace|root):/.test(source.value);
  },

  follow(file, moves): Followers {
    const lock = readDocument(file.files, file.path, 'json');
    const members = entriesAt(lock, 'workspaces').flatMap(([folder, copy]) =>
      followCopy(copy, moves.at(folder), moves),
    );
    const packages = entriesAt(lock, 'packages').flatMap(([, entry]) => {
      const folder = /@(?:workspace|file):(.*)/.exec(textAt(entry, 0)?.value ?? '')?.[1];
      return folder ? followCopy(at(entry, 1), moves.at(folder), moves) : [];
    });
    const catalogs = cataloguedIn(file, moves).flatMap((dependency) => {
      const { catalog, name } = dependency;
      const copy = textAt(lock, 'catalogs', catalog, name) ?? textAt(lock, 'catalog', name);
      return rewrite(copy, moves.range(dependency));
    });
    return { splices: [...members, ...packages, ...catalogs] };
  },
};

/** The dependencies whose ranges stand in the catalogs of the workspace that is locked. */
function cataloguedIn({ folder }: Lock, moves: Moves): (NpmDependency & { catalog: string })[] {
  return moves.manifests
    .flatMap((manifest): NpmDependency[] => manifest.dependencies)
    .flatMap(({ catalog, ...dependency }) =>
      catalog && posix.dirname(dependency.span?.path ?? '') === folder ? { ...dependency, catalog } : [],
    );
}

/** bun.lockb, which is binary. */
export const binaryBunLock: LockFormat = {
  follow({ files, path, folder }, moves): Followers {
    const isStale = moves.manifests.some(
      (manifest) =>
        isInside(manifest.path, folder) &&
        ((manifest.path !== folder && moves.version(manifest)) || manifest.dependencies.some(moves.range)),
    );
    const message =
      'This binary lockfile cannot follow the release. Replace it with bun.lock: ' +
      'run `bun install --save-text-lockfile --frozen-lockfile --lockfile-only`, and delete it.';
    const isUsed = !files.has(joinPath(folder, 'bun.lock'));
    return { splices: [], warnings: isStale && isUsed ? [{ message, at: { file: path } }] : [] };
  },
};
