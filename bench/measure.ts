// Runs one program and tells what it cost.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { GitHub } from '../__tests__/support/github/github.js';
import { type Hub, TOKEN } from '../__tests__/support/hub/hub.js';
import { actionVariables, checkOut, createJob, start } from '../__tests__/support/hub/runner.js';
import type { Variables } from '../__tests__/support/repo.js';

const LATENCY_MS = 100;

export const inBench = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** The memory is that of the Node process, without the git processes that it starts. */
export async function measure(cwd: string, args: string[], env?: Variables, expectedCode = 0) {
  const preload = `--import=${new URL('peak-memory.js', import.meta.url)}`;
  const started = performance.now();
  const { code, stdout, stderr, log } = await start(cwd, [preload, ...args], { env, timeoutMs: 1_800_000 }).ended;
  const seconds = (performance.now() - started) / 1000;
  assert.equal(code, expectedCode, `${args.join(' ')} failed:\n${log.slice(-3000)}`);
  return { stdout, seconds, megabytes: (Number(/^peak memory: (\d+)$/m.exec(stderr)?.[1]) * 1024) / 1e6 };
}

/** The run that took the median time. */
export async function median<T extends { seconds: number }>(runs: number, run: () => Promise<T>): Promise<T> {
  const results: T[] = [];
  while (results.length < runs) results.push(await run());
  return results.sort((a, b) => a.seconds - b.seconds)[Math.floor(runs / 2)];
}

/** Runs an action on a push to main. A checkout, where one is asked for, is not counted. */
export async function measureAction(hub: Hub, args: string[], checkout = false) {
  const job = createJob(hub.root, 'main', hub.repo.git('rev-parse', 'main'));
  if (checkout) await checkOut(hub, job, 'full');
  const step = actionVariables(hub, job, { event: 'push', payload: { after: job.sha }, inputs: {}, attempt: 1 });
  const seen = hub.requests.length;
  const cost = await measure(job.workspace, args, { CI: 'true', ...step, ...hub.pipelineVariables(job) });
  assert.deepEqual(hub.complaints, []);

  const requests = hub.requests.slice(seen);
  const api = requests.filter(({ kind }) => kind === 'api').length;
  return { ...cost, api, git: requests.length - api, writes: requests.filter(({ write }) => write).length };
}

/** A stand-in that answers nothing, git included, in under 100 ms. */
export async function withHub<T>(Kind: typeof GitHub, work: (hub: Hub) => Promise<T>): Promise<T> {
  const hub = await new Kind(mkdtempSync(join(tmpdir(), 'slipway-bench-'))).start();
  try {
    // The stand-in loads its GraphQL schema on the first query, which no subject should pay for.
    await fetch(`${hub.url}/api/graphql`, {
      method: 'POST',
      headers: { authorization: `bearer ${TOKEN}`, 'content-type': 'application/json' },
      body: JSON.stringify({ query: '{ __typename }' }),
    });
    hub.latencyMs = LATENCY_MS;
    return await work(hub);
  } finally {
    hub.stop();
    rmSync(hub.root, { recursive: true, force: true });
  }
}
