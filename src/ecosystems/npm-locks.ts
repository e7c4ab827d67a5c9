import { memoize } from '../collections.js';
import { parseDocuments, readDocument } from '../edit/document.js';
import { type Files, isInside, joinPath, parentsOf, type Splice, spliceOf } from '../edit/files.js';
import { at, entriesAt, type Node, textAt, valueAt } from '../edit/node.js';
import type { Followers, Manifest } from './ecosystem.js';
import { FIELDS, followCopy, followRanges, type Lock, type LockFormat, pathFrom } from './npm-lockfile.js';

/** package-lock.json and npm-shrinkwrap.json. Version 1 has `dependencies`, version 3 `packages`, version 2 both. */
export const packageLock: LockFormat = {
  links({ files, path, folder }, dependent, { name }): boolean | undefined {
    const lock = readDocument(files, path, 'json');
    const own = pathFrom(folder, dependent.path) || '.';
    const installed = [own, ...parentsOf(own)]
      .map((parent) => at(lock, 'packages', joinPath(parent, 'node_modules', name)))
      .find(Boolean);
    if (installed) return valueAt(installed, 'link') === true;
    return textAt(lock, 'dependencies', name, 'version')?.value.startsWith('file:');
  },

  follow({ files, path }, moves): Followers {
    const lock = readDocument(files, path, 'json');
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
    return { splices: [...followCopy(lock, moves.at(''), moves), ...copies, ...followTree(lock)] };
  },
};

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
      const kinds = ['runtime', 'dev', 'peer'] as const;
      return followRanges([...ranges, ...entriesAt(importer, 'specifiers')], moves.at(folder), [...kinds], moves);
    });
    const injected = entriesAt(document, 'packages').flatMap(([, copy]) => {
      const directory = textAt(copy, 'resolution', 'directory');
      return followCopy(copy, directory && moves.at(directory.value), moves);
    });
    return { splices: [...importers, ...injected] };
  },
};

function importersOf(document: Node | undefined): Map<string, Node | undefined> {
  return new Map(at(document, 'importers') ? entriesAt(document, 'importers') : [['.', document]]);
}

const pnpmLocks = new WeakMap<Files, (path: string) => Node | undefined>();

/** The last document: an earlier one locks pnpm's own plug-ins. */
function readPnpmLock({ files, path }: Lock): Node | undefined {
  const parse = (file: string): Node | undefined =>
    parseDocuments(file, withoutDownloads(files.text(file) ?? ''), 'yaml').at(-1);
  const read = pnpmLocks.get(files) ?? memoize(parse);
  pnpmLocks.set(files, read);
  return read(path);
}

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

  follow({ files, path }, moves): Followers {
    const lock = readDocument(files, path, 'json');
    const members = entriesAt(lock, 'workspaces').flatMap(([folder, copy]) =>
      followCopy(copy, moves.at(folder), moves),
    );
    const packages = entriesAt(lock, 'packages').flatMap(([, entry]) => {
      const folder = /@(?:workspace|file):(.*)/.exec(textAt(entry, 0)?.value ?? '')?.[1];
      return folder ? followCopy(at(entry, 1), moves.at(folder), moves) : [];
    });
    // The catalogs are copied from the root's package.json, so a dependency's span there tells which entry it uses.
    const root = readDocument(files, moves.at('')?.file ?? path, 'json');
    const holder = (key: string): Node | undefined => at(root, 'workspaces', key) ?? at(root, key);
    const catalogs = [
      [at(lock, 'catalog'), holder('catalog')],
      ...entriesAt(lock, 'catalogs').map(([name, catalog]) => [catalog, at(holder('catalogs'), name)]),
    ].flatMap(([copy, catalog]) =>
      entriesAt(copy).flatMap(([name, written]) => {
        const text = moves.range({ on: '', name, kind: 'runtime', range: '', span: textAt(catalog, name) });
        return text ? spliceOf(written, text) : [];
      }),
    );
    return { splices: [...members, ...packages, ...catalogs] };
  },
};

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
