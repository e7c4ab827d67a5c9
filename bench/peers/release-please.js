// Drives the release-please library as its action does: Releases first, then pull requests.
import { GitHub, Manifest } from 'release-please';
import { LocalGitHub } from 'release-please/build/src/local-github.js';

const { env } = process;
const [owner, repo] = env.GITHUB_REPOSITORY.split('/');
const branch = env.GITHUB_REF_NAME;
const options = {
  owner,
  repo,
  token: env.INPUT_TOKEN,
  defaultBranch: branch,
  apiUrl: env.GITHUB_API_URL,
  graphqlUrl: env.GITHUB_GRAPHQL_URL.replace(/\/graphql$/, ''),
};
const github = process.argv.includes('--local')
  ? await LocalGitHub.create({ ...options, localRepoPath: env.GITHUB_WORKSPACE })
  : await GitHub.create(options);

await (await Manifest.fromManifest(github, branch)).createReleases();
await (await Manifest.fromManifest(github, branch)).createPullRequests();
