// The one definition of slipway.toml. Types, defaults, validation, the JSON Schema and the reference come from it.
import * as v from 'valibot';
import { PACKAGE_TYPES } from '../ecosystems/ecosystem.js';
import { FORMATS } from '../edit/document.js';
import { checkSchema } from './check.js';
import { command, flag, key, off, path, paths, text, texts } from './keys.js';
import { publishSchema } from './publish.js';

const version = v.pipe(text, v.regex(/^\d+\.\d+\.\d+\S*$/, 'expected a version such as 1.0.0'));
const tag = v.union([
  off,
  v.pipe(
    text,
    v.regex(
      /^([^{}]|\{id\}|\{path\})*\{version\}([^{}]|\{id\}|\{path\})*$/,
      'expected {version} once, and no other placeholders than {id} and {path}',
    ),
  ),
]);

export const BUMPS = ['none', 'patch', 'minor', 'major'] as const;

const versionFile = v.union([
  path,
  v.strictObject({
    path: v.pipe(path, v.description('A file, from the root of the repository; globs allowed.')),
    key: key(text, 'The value to set: `expo.version`, `a[0].b` or `package[name=x].version`.'),
    format: key(v.picklist(FORMATS), 'How to read the file for `key`, where its extension does not tell.'),
    pattern: key(text, 'Literal text around `{version}`.'),
    regex: key(text, 'A regular expression with a group named `version`.'),
  }),
]);

/** Keys of whatever has a version and a tag: a package or a fixed group. */
const unitKeys = {
  tag: key(
    tag,
    'The tag, from `{version}`, `{id}` and `{path}`; `false` for none. Default: the form of the existing tags.',
  ),
  changelog: key(
    v.union([
      off,
      v.pipe(
        text,
        v.regex(/^(?!(.*[/\\])?\.\.([/\\]|$))/, 'expected a path without "..": start it with / to count from the root'),
      ),
    ]),
    "The changelog, from the package's folder or, after a `/`, from the root; `false` for none. Default: `CHANGELOG.md`.",
  ),
  release: key(flag, 'Create a Release; `false` makes only the tag. Default: `true`.'),
  version_files: key(v.array(versionFile), 'Other files that hold the version. A bare path is searched for markers.'),
};

const packageKeys = {
  ...unitKeys,
  initial_version: key(version, 'The first version, where the manifest has none or `0.0.0`. Default: `0.1.0`.'),
  bump_minor_pre_major: key(flag, 'Below 1.0.0, a breaking change bumps the minor. Default: `true`.'),
  bump_patch_for_minor_pre_major: key(flag, 'Below 1.0.0, a feature bumps the patch. Default: `false`.'),
  dependents: key(
    v.picklist(['out-of-range', 'always', 'never']),
    'When a release of this package releases those that depend on it. Default: `out-of-range`.',
  ),
  include: key(paths, 'Globs outside its folder whose changes count for it.'),
  exclude: key(paths, 'Globs whose changes do not count for it.'),
  depends_on: key(texts, 'Packages or groups, of any ecosystem, whose every release releases this one.'),
  publish: key(publishSchema, 'Publish to its registry when released. Default: `false`.'),
};

const packageSchema = v.strictObject({
  path: key(path, 'Its folder. Needed to add a package, or to give a discovered one this id.'),
  type: key(v.picklist(PACKAGE_TYPES), 'Use only this ecosystem in the folder.'),
  ...packageKeys,
});

const groupSchema = v.strictObject({
  packages: key(texts, 'Ids of its members; globs allowed.', []),
  mode: key(
    v.picklist(['fixed', 'linked']),
    '`fixed`: one version, tag and Release. `linked`: changed members release at one version, under their own tags.',
    'fixed',
  ),
  ...unitKeys,
});

const typeSchema = v.union([
  off,
  v.strictObject({
    section: key(text, 'Its heading in the notes.'),
    bump: key(v.picklist(BUMPS), 'What it releases.'),
  }),
]);

export const configSchema = v.strictObject({
  branches: key(
    texts,
    'Globs of the branches that may release. Default: the default branch, channels and `target-branch`.',
  ),
  changes: key(v.array(v.picklist(['commits', 'files'])), 'Where changes come from.', ['commits', 'files']),
  ignore: key(paths, 'Globs of folders in which no package is discovered.', []),
  since: key(
    v.pipe(text, v.regex(/^[0-9a-f]{7,64}$/, 'expected the hash of a commit')),
    'Read nothing from this commit or before it.',
  ),
  prerelease: key(
    v.record(text, v.pipe(text, v.regex(/^[A-Za-z][0-9A-Za-z-]*$/, 'expected an identifier such as beta'))),
    'Channels: each branch whose pull requests propose pre-releases, and their identifier.',
    {},
  ),
  release_as_types: key(texts, 'The commit types that may carry `Release-As`. Default: all.'),
  defaults: key(v.strictObject(packageKeys), 'Package keys for every package.', {}),
  package: key(v.record(text, packageSchema), 'Adjusts a discovered package, or adds one.', {}),
  group: key(v.record(text, groupSchema), 'Packages that share a version.', {}),
  types: key(v.record(text, typeSchema), 'The section and bump of a change type; `false` hides it.', {}),
  changelog: key(
    v.strictObject({
      format: key(
        v.picklist(['conventional', 'keep-a-changelog', 'changesets']),
        'Default: what the file already uses.',
      ),
      template: key(path, "A Handlebars template for a release's notes."),
      authors: key(flag, "Credit each change's author.", false),
    }),
    'Changelogs and release notes.',
    {},
  ),
  pull_request: key(
    v.strictObject({
      separate: key(flag, 'One pull request for each package or group.', false),
      title: key(
        text,
        'The title and commit subject, from `{releases}`, `{id}`, `{version}` and `{branch}`.',
        'chore(release): {releases}',
      ),
      labels: key(texts, 'Labels to add.', []),
      reviewers: key(texts, 'Users, or teams as `org/team`, to ask for a review when it opens.', []),
      draft: key(flag, 'Open it as a draft.', false),
      signoff: key(text, 'Add a `Signed-off-by` trailer for this `Name <email>`.'),
      auto_merge: key(
        v.union([flag, v.picklist(['squash', 'merge', 'rebase'])]),
        'Merge it once its checks pass; `true` takes a method that the repository allows.',
        false,
      ),
      template: key(path, 'A Handlebars template for its body.'),
    }),
    'The release pull request.',
    {},
  ),
  release: key(
    v.strictObject({
      draft: key(flag, 'Leave Releases as drafts, for `mode: release` with `from` to publish.', false),
      assets: key(paths, "Globs of files in the job's workspace to attach.", []),
      floating_tags: key(flag, 'Also move `v1` and `v1.2`.', false),
      comment: key(flag, 'Tell the pull requests and issues that shipped.', false),
      registrator: key(flag, "Ask Julia's Registrator to register each released Julia package.", false),
    }),
    'What a release makes.',
    {},
  ),
  check: key(checkSchema, 'What `slipway check` and the pull request check require.', {}),
  forge: key(
    v.strictObject({
      type: key(v.picklist(['github', 'gitlab', 'gitea', 'forgejo']), 'What the server runs.'),
      url: key(v.pipe(text, v.url('expected a URL')), 'Its web address.'),
      api_url: key(v.pipe(text, v.url('expected a URL')), 'The address of its API.'),
    }),
    'For the CLI, where neither the environment nor the remote tells which forge this is.',
    {},
  ),
  hooks: key(
    v.strictObject({
      after_version: key(
        v.array(command),
        'Run after the version edits. What they change joins the release commit.',
        [],
      ),
      before_publish: key(v.array(command), 'Run on the release commit before publishing.', []),
      after_release: key(v.array(command), 'Run on the release commit after its tags and Releases are made.', []),
    }),
    'Commands, as argument lists or shell lines.',
    {},
  ),
});

export type Config = v.InferOutput<typeof configSchema>;
/** The config as it is written, before defaults are filled in. */
export type ConfigInput = v.InferInput<typeof configSchema>;
export type PackageConfig = v.InferOutput<typeof packageSchema>;
export type GroupConfig = v.InferOutput<typeof groupSchema>;
export type VersionFile = v.InferOutput<typeof versionFile>;
export type CommandLine = v.InferOutput<typeof command>;
export type Bump = (typeof BUMPS)[number];
