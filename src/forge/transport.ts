// Loaded at the first request, so that commands which need no network never pay for Octokit.
import { GitHub } from '@actions/github/lib/utils';
import { HttpClient } from '@actions/http-client';
import { fetch, type RequestInit } from 'undici';
import { memoize } from '../collections.js';
import { messageOf } from '../errors.js';
import type { ReplyHeaders } from './pace.js';

export interface Reply {
  /** 0 if no whole answer came; `data` then says why. */
  status: number;
  headers: ReplyHeaders;
  data: unknown;
}

const octokit = new GitHub({ userAgent: 'slipway' });

// Octokit's own choice of proxy is made once, for GITHUB_API_URL, which is wrong for any other server.
const proxyFor = memoize((origin: string) => new HttpClient().getAgentDispatcher(origin));
const proxiedFetch = (url: string, init: RequestInit): Promise<unknown> =>
  fetch(url, { ...init, dispatcher: proxyFor(new URL(url).origin) });

/** One request and its answer, whatever the status. */
export async function exchange(
  request: { method: string; url: string; headers: Record<string, string>; data?: string | Buffer },
  timeoutMs: number,
): Promise<Reply> {
  const signal = AbortSignal.timeout(timeoutMs);
  const lost = (cause: string): Reply => ({
    status: 0,
    headers: {},
    data: signal.aborted ? `no answer in ${timeoutMs / 1000} s` : cause,
  });
  try {
    const { method, url, ...rest } = request;
    const reply = await octokit.request(`${method} ${url}`, { ...rest, request: { signal, fetch: proxiedFetch } });
    // Octokit hands over JSON that broke off as text.
    const { data, headers, status } = reply;
    const promised =
      status !== 204 && headers['content-type']?.includes('json') && String(headers['content-length']) !== '0';
    return promised && typeof data === 'string' ? lost('the answer broke off') : (reply as Reply);
  } catch (error) {
    return (error as { response?: Reply }).response ?? lost(messageOf(error));
  }
}
