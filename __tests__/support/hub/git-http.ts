import { spawn } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { cleanGit, lines } from '../repo.js';
import type { Answer } from './model.js';
import type { Incoming } from './routes.js';

/** Git's smart HTTP protocol, by git's own CGI program. `path` is below `root`. */
export async function answerGit(root: string, path: string, { method, url, headers, raw }: Incoming): Promise<Answer> {
  const child = spawn('git', ['http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: {
      ...cleanGit,
      PATH: process.env.PATH,
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: String(headers['git-protocol'] ?? ''),
      REMOTE_USER: 'bot',
      PATH_INFO: path,
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: method,
      CONTENT_TYPE: headers['content-type'] ?? '',
      CONTENT_LENGTH: String(raw.length),
      HTTP_CONTENT_ENCODING: headers['content-encoding'] ?? '',
    },
  });
  child.stdin.on('error', () => {}).end(raw);
  const output = await buffer(child.stdout);
  const gap = output.indexOf('\r\n\r\n');
  const fields = lines(output.subarray(0, gap).toString(), '\r\n').map((line) => line.split(': '));
  const { Status = '200', ...rest } = Object.fromEntries(fields);
  return { status: Number.parseInt(Status, 10), headers: rest, body: output.subarray(gap + 4) };
}
