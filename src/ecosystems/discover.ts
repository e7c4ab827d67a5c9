import { posix } from 'node:path';
import { memoize } from '../collections.js';
import { excusing, type Files, parentsOf } from '../edit/files.js';
import { collecting, type Notice, SlipwayErrors } from '../errors.js';
import type { Manifest, PackageType } from './ecosystem.js';
import { ECOSYSTEMS } from './index.js';

/** Folders of test data, examples, templates and other people's code. */
const NOT_SHIPPED = new RegExp(
  `^(${[
    String.raw`\..+|__\w+__|node_modules|bower_components|vendor(ed)?|third[-_]?party|site-packages|\{\{.*`,
    '(.*[-_])?(fixtures?|examples?|test[-_]?data)|examples?[-_].*|samples?|demos?|playgrounds?|templates?',
    // `tokio-test` is a library for tests, and `contract-tests` a suite of them.
    '((e2e|integration|smoke|unit)[-_]?)?tests?|.*[-_]tests|tests[-_].*|test[-_]?(cases|projects|apps)',
    'e2e|fuzz|bench(es|marks?)?',
  ].join('|')})$`,
  'i',
);

export interface Scope {
  /** Folders that the config names. They are searched whatever they are called. */
  include: readonly string[];
  ignore(path: string): boolean;
  /** The ecosystems to search. Default: all. */
  types?: readonly PackageType[];
}

/** Every manifest in the repository, in the order of `ECOSYSTEMS`. */
export function discoverManifests(files: Files, scope: Scope): Manifest[] {
  const named = new Set(scope.include);
  const isSearched = memoize(
    (folder: string): boolean =>
      folder === '.' ||
      named.has(folder) ||
      (!NOT_SHIPPED.test(posix.basename(folder)) && !scope.ignore(folder) && isSearched(posix.dirname(folder))),
  );
  const candidates = files.paths.filter((path) => isSearched(posix.dirname(path)));

  // A workspace may name a member outside the search.
  const mayHoldPackage = memoize(
    (folder: string): boolean =>
      isSearched(folder) || !(isSampleCode(folder) || [folder, ...parentsOf(folder)].some(scope.ignore)),
  );
  // Test data is often broken on purpose.
  const readable = excusing(files, (path) => !mayHoldPackage(posix.dirname(path)));

  const errors: Notice[] = [];
  const manifests = Object.values(ECOSYSTEMS)
    .filter(({ type }) => scope.types?.includes(type) ?? true)
    .flatMap((ecosystem) => collecting(errors, () => ecosystem.discover(readable, candidates)) ?? []);
  if (errors.length > 0) throw new SlipwayErrors(errors);

  // What is no package still has ranges and lockfile entries that must follow a release.
  const isPackage = ({ path, file, private: isPrivate }: Manifest): boolean =>
    named.has(path) ||
    (![file, ...parentsOf(file)].some(scope.ignore) && (isSearched(path) || (!isPrivate && mayHoldPackage(path))));
  return manifests.map((manifest) => (isPackage(manifest) ? manifest : { ...manifest, container: true }));
}

/** `packages/test` may well be a product; `packages/examples` is not, nor whatever lies inside such a folder. */
function isSampleCode(path: string): boolean {
  return (
    /\/(examples|samples|demos|fixtures|test[-_]?data)$/i.test(path) ||
    parentsOf(path).some((folder) => folder !== '.' && NOT_SHIPPED.test(posix.basename(folder))) ||
    posix.dirname(path) === '.'
  );
}
