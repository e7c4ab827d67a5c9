// The tests' stand-in for GitHub, with the further endpoints through which release-please reads a repository.
import { readFileSync } from 'node:fs';
import { buildClientSchema, graphql } from 'graphql';
import { GitHub } from '../../__tests__/support/github/github.js';
import type { Answer, Pull, Release } from '../../__tests__/support/hub/model.js';
import {
  created,
  found,
  type Incoming,
  ok,
  type Parameters,
  page,
  type Routes,
  route,
} from '../../__tests__/support/hub/routes.js';
import type { LoggedCommit } from '../../__tests__/support/repo.js';

const published = JSON.parse(
  readFileSync(new URL('../../node_modules/@octokit/graphql-schema/schema.json', import.meta.url), 'utf8'),
);
const schema = buildClientSchema(published.data ?? published, { assumeValid: true });

/** `slice` is asked for one item more than the page holds, to know whether another follows. */
function connection<T>(
  { first, after }: Parameters,
  slice: (from: number, to: number) => T[],
  view: (item: T) => object,
) {
  const [from, to] = [Number(after ?? 0), Number(after ?? 0) + first];
  const items = slice(from, to + 1);
  return {
    nodes: items.slice(0, first).map(view),
    pageInfo: { hasNextPage: items.length > first, endCursor: String(to) },
  };
}

const listed = <T>(args: Parameters, items: T[], view: (item: T) => object) =>
  connection(args, (from, to) => items.slice(from, to), view);

export class PeerGitHub extends GitHub {
  #files?: Map<string, string[]>;

  protected override async answer(request: Incoming): Promise<Answer> {
    const { pathname } = request.url;
    if (pathname === '/api/graphql') return this.#query(JSON.parse(request.raw.toString()));
    const path = pathname.replace(`/api/v3/repos/${this.repository}`, '');
    return route(this.#routes(request), request, path).catch((error) => {
      if (error.message.startsWith('no model of')) return super.answer(request);
      throw error;
    });
  }

  /** One git process lists the files of all the merged pull requests, so that the peer does not wait for one each. */
  #filesOf(sha = ''): string[] {
    this.#files ??= new Map(
      this.repo
        .git('log', `-${this.pulls.length}`, '--format=%x00%H', '--name-only', 'main')
        .split('\0')
        .map((entry) => entry.split('\n').filter(Boolean))
        .map(([commit, ...files]) => [commit, files]),
    );
    return this.#files.get(sha) ?? this.repo.git('show', '--format=', '--name-only', sha).split('\n');
  }

  #routes({ url }: Incoming): Routes {
    const { repo } = this;
    const size = Number(url.searchParams.get('per_page') ?? 30);
    const pull = (number: string) => found(this.pulls[Number(number) - 1]);
    const pullView = ({ number, title, body, state, labels, head, base, mergeSha }: Pull) => ({
      ...{ number, title, body, state, labels: labels.map((name) => ({ name })) },
      head: { ref: head, label: `acme:${head}` },
      base: { ref: base },
      merge_commit_sha: mergeSha,
      merged_at: mergeSha && '2026-01-01T00:00:00Z',
    });
    const fileView = (filename: string) => ({ filename });

    return {
      'GET /branches/*name': { answer: (_, name) => ok({ name, commit: { sha: found(repo.sha(name)) } }) },
      'GET /commits/:sha': {
        takes: 'per_page page',
        answer: (_, sha) => ok({ sha, files: this.#filesOf(sha).map(fileView) }),
      },
      'GET /git/commits/:sha': { answer: (_, sha) => ok({ sha, tree: { sha: repo.log('-1', sha)[0].tree } }) },
      'GET /git/trees/*name': {
        takes: 'recursive',
        answer: ({ recursive }, name) => ok({ truncated: false, tree: repo.entries(name, Boolean(recursive)) }),
      },
      'GET /git/blobs/:sha': { answer: (_, sha) => ok({ sha, content: found(repo.bytes(sha)).toString('base64') }) },
      'GET /tags': {
        takes: 'per_page page',
        answer: () =>
          page(url, repo.refs('refs/tags/').reverse(), size, ({ ref, commit }) => ({
            name: ref.slice('refs/tags/'.length),
            commit: { sha: commit },
          })),
      },
      'GET /pulls': {
        takes: 'state head base sort direction per_page page',
        answer: ({ state = 'open', head }) => {
          const isWanted = (one: Pull) => one.state === state && (!head || head === `acme:${one.head}`);
          return page(url, this.pulls.filter(isWanted).reverse(), size, pullView);
        },
      },
      'POST /pulls': {
        takes: 'head! base! title body draft maintainer_can_modify',
        answer: ({ head, base, title, body }) =>
          created(pullView(this.addPull({ head: head.replace(/^acme:/, ''), base, title, body, user: this.bot }))),
      },
      'GET /pulls/:number': { answer: (_, number) => ok(pullView(pull(number))) },
      'GET /pulls/:number/files': {
        takes: 'per_page page',
        answer: (_, number) => page(url, this.#filesOf(pull(number).headSha), size, fileView),
      },
      'PATCH /pulls/:number': {
        takes: 'title body state',
        answer: (change, number) => ok(pullView(Object.assign(pull(number), change))),
      },
      'PUT /contents/*path': {
        takes: 'message! content! branch! sha',
        answer: ({ message, content, branch }, path) => {
          repo.commit(branch, message, { [path]: Buffer.from(content, 'base64') });
          return created({ content: { path, html_url: `${this.webUrl}/blob/${branch}/${path}` } });
        },
      },
      'DELETE /issues/:number/labels/:name': {
        answer(_, number, name) {
          pull(number).labels = pull(number).labels.filter((label) => label !== name);
          return ok([]);
        },
      },
    };
  }

  async #query({ query, variables }: Parameters): Promise<Answer> {
    const pullView = (pull: Pull) => ({
      ...{
        number: pull.number,
        title: pull.title,
        body: pull.body ?? '',
        baseRefName: pull.base,
        headRefName: pull.head,
      },
      mergeCommit: pull.mergeSha && { oid: pull.mergeSha },
      labels: (args: Parameters) => listed(args, pull.labels, (name) => ({ name })),
      files: (args: Parameters) => listed(args, this.#filesOf(pull.headSha), (path) => ({ path })),
    });
    const commitView = ({ sha, message, author }: LoggedCommit) => ({
      ...{ oid: sha, message, author },
      associatedPullRequests: (args: Parameters) => listed(args, this.pullsOf(sha), pullView),
    });
    const history = (ref: string) => (args: Parameters) =>
      connection(args, (from, to) => this.repo.log(`--skip=${from}`, `-${to - from}`, ref), commitView);

    const repository = {
      ref: ({ qualifiedName }: Parameters) => ({ target: { __typename: 'Commit', history: history(qualifiedName) } }),
      pullRequests: (args: Parameters) => {
        const isWanted = (pull: Pull) => args.states.includes(pull.mergeSha ? 'MERGED' : pull.state.toUpperCase());
        return listed(args, this.pulls.filter(isWanted).reverse(), pullView);
      },
      releases: (args: Parameters) => {
        const commits = new Map(this.repo.refs('refs/tags/').map(({ ref, commit }) => [ref, commit]));
        return listed(args, this.releases, ({ name, tag_name, body, draft }: Release) => ({
          ...{ name, description: body, isDraft: draft, url: `${this.webUrl}/releases/tag/${tag_name}` },
          tag: { name: tag_name },
          tagCommit: { oid: commits.get(`refs/tags/${tag_name}`) },
        }));
      },
    };
    const result = await graphql({ schema, source: query, variableValues: variables, rootValue: { repository } });
    if (result.errors) throw result.errors[0];
    return ok(result);
  }
}
