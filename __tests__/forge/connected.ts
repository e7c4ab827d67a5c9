import { connectForge } from '../../src/forge/connect.js';
import { single, TOKEN } from '../support/world.js';

/** A forge connected to a new stand-in, on a clock that only waiting moves. */
export async function connected(type = 'github', { token = TOKEN, timeoutMs = 60_000, repository = '' } = {}) {
  const world = await single('1.2.0', {}, { forge: type });
  const { hub, repo } = world;
  const said = { info: [], warnings: [], masked: [] };
  const log = {
    debug() {},
    info: (message) => said.info.push(message),
    warn: ({ message }) => said.warnings.push(message),
    mask: (secret) => said.masked.push(secret),
  };
  const clock = { elapsed: 0, start: Date.now() };
  const timing = {
    timeoutMs,
    now: () => clock.start + clock.elapsed,
    async sleep(ms) {
      const until = clock.elapsed + ms;
      await new Promise(setImmediate);
      clock.elapsed = Math.max(clock.elapsed, until);
    },
  };
  const address = { type, serverUrl: hub.url, apiUrl: hub.apiUrl, repository: repository || hub.repository };
  const forge = connectForge(address, token, log, timing);

  return {
    ...{ world, hub, repo, forge, said, clock },
    /** Makes a branch with one commit, and gives what opens its pull request. */
    proposal(head = 'slipway/main') {
      repo.git('branch', '-f', head, 'main');
      world.commit('chore: release', '.', { branch: head });
      return { head, base: 'main', title: 'Release', body: 'Notes', draft: false };
    },
    /** Makes a tag, and gives what creates its Release. */
    tagged(tag = 'core/v1.3.0', rest = {}) {
      repo.git('tag', tag, 'main');
      return { tag, name: tag, body: 'Notes', draft: false, prerelease: false, latest: true, ...rest };
    },
    /** Answers the next `times` matching requests with `fault`. */
    fail(fault, matches = (request) => request.write, times = 1) {
      hub.fault = (request) => matches(request) && times-- > 0 && fault;
    },
    writes: () => hub.requests.filter(({ write }) => write).length,
  };
}

export const asset = (name, text) => ({ name, size: Buffer.byteLength(text), read: async () => Buffer.from(text) });
