// The small monorepo that the demo releases and the picture shows.
import { json, World } from '../__tests__/support/world.js';

const FILES = {
  'package.json': json({ name: 'widget', private: true, workspaces: ['packages/*'] }),
  'packages/core/package.json': json({ name: '@acme/core', version: '1.4.2' }),
  'packages/cli/package.json': json({ name: '@acme/cli', version: '3.0.1', dependencies: { '@acme/core': '^1.4.2' } }),
  'crates/engine/Cargo.toml': '[package]\nname = "engine"\nversion = "0.8.0"\nedition = "2021"\n',
  'python/pyproject.toml': '[project]\nname = "acme-sdk"\nversion = "2.1.0"\n',
};
const TAGS = ['@acme/core/v1.4.2', '@acme/cli/v3.0.1', 'engine/v0.8.0', 'acme-sdk/v2.1.0'];

/** Each is a squashed pull request: the file that it touches, and its message. */
export const COMMITS = [
  ['packages/core/src/stream.js', 'feat(stream): read large files as a stream'],
  ['crates/engine/src/lib.rs', 'fix: close the socket after a timeout'],
  ['python/README.md', 'docs: explain retries'],
  [
    'packages/core/src/load.js',
    'feat!: make `load` asynchronous\n\nBREAKING CHANGE: `load` returns a promise. Add `await` where you call it.',
  ],
];

/** Four released packages in three ecosystems, no config, and some unreleased commits. */
export async function showcase(): Promise<World> {
  const world = await World.create({ files: FILES, tags: TAGS });
  for (const [path, message] of COMMITS) {
    const pull = world.hub.addPull({ head: 'topic', state: 'closed', title: message.split('\n')[0] });
    const sha = world.commit(message.replace(/$/m, ` (#${pull.number})`), { [path]: `${pull.title}\n` });
    Object.assign(pull, { mergeSha: sha, commits: [sha] });
  }
  return world;
}
