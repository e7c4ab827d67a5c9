import { posix } from 'node:path';
import { memoize } from '../collections.js';
import { type Files, parentsOf } from '../edit/files.js';
import { collecting, type Notice, SlipwayErrors } from '../errors.js';
import type { Manifest } from './ecosystem.js';
import { ECOSYSTEMS } from './index.js';

/** Folders of test data, examples, templates and other people's code. */
const NOT_SHIPPED = new RegExp(
  `^(${[
    String.raw`\..+|__\w+__|node_modules|bower_components|vendor(ed)?|third[-_]?party|site-packages|\{\{.*`,
    '(.*[-_])?(fixtures?|examples?|test[-_]?data)|examples?[-_].*|samples?|demos?|playgrounds?|templates?',
    '((e2e|integration|smoke|unit)[-_]?)?tests?|e2e|test[-_]?(cases|projects|apps)|fuzz|bench(es|marks?)?',
  ].join('|')})$`,
  'i',
);

export interface Scope {
  /** Folders that the config names. They are searched whatever they are called. */
  include: readonly string[];
  ignore(path: string): boolean;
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

  const errors: Notice[] = [];
  const manifests = Object.values(ECOSYSTEMS).flatMap(
    (ecosystem) => collecting(errors, () => ecosystem.discover(files, candidates)) ?? [],
  );
  if (errors.length > 0) throw new SlipwayErrors(errors);

  // A workspace member outside the search still has ranges and lockfile entries that must follow a release.
  const isPackage = (manifest: Manifest): boolean =>
    named.has(manifest.path) ||
    (![manifest.file, ...parentsOf(manifest.file)].some(scope.ignore) &&
      (isSearched(manifest.path) || (!manifest.private && !isSampleCode(manifest.path))));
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
