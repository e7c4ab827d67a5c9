// A table of endpoints, each with the parameters that its forge documents.
import type { IncomingHttpHeaders } from 'node:http';
import type { Answer } from './model.js';

export interface Incoming {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  raw: Buffer;
}

// biome-ignore lint/suspicious/noExplicitAny: a request's JSON, of which the route's table has checked the names.
export type Parameters = Record<string, any>;

export interface Route {
  /** The names of its query and body parameters, with `!` after those that are required. */
  takes?: string;
  answer(parameters: Parameters, ...path: string[]): Answer;
}

/** By method and path. In a path, `:name` is one segment and `*name` is any number. */
export type Routes = Record<string, Route>;

/** An answer, thrown. */
export class Refused extends Error {
  constructor(readonly answer: Answer) {
    super(JSON.stringify(answer));
  }
}

export function refuse(status: number, message: unknown, rest: object = {}): never {
  throw new Refused({ status, body: { message, ...rest } });
}

export const found = <T>(value: T | undefined): T => value ?? refuse(404, 'Not Found');
export const ok = (body: unknown): Answer => ({ body });
export const created = (body: unknown): Answer => ({ status: 201, body });
export const noContent: Answer = { status: 204 };

export function page<T>(url: URL, items: T[], size: number, view: (item: T) => unknown = (item) => item): Answer {
  const number = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', String(number + 1));
  return {
    headers: items.length > number * size ? { link: `<${next}>; rel="next"` } : {},
    body: items.slice((number - 1) * size, number * size).map(view),
  };
}

async function bodyOf({ headers, raw }: Incoming): Promise<Parameters> {
  const type = headers['content-type'] ?? '';
  if (raw.length > 0 && type.startsWith('application/json')) return JSON.parse(raw.toString());
  if (!type.startsWith('multipart/form-data')) return {};
  const fields: Parameters = {};
  for (const [name, value] of await new Response(raw, { headers: { 'content-type': type } }).formData()) {
    fields[name] =
      typeof value === 'string' ? value : { name: value.name, bytes: Buffer.from(await value.arrayBuffer()) };
  }
  return fields;
}

/** A request that the table does not allow is a plain error, which fails the test. */
export async function route(routes: Routes, request: Incoming, path: string): Promise<Answer> {
  const target = `${request.method} ${path}`;
  for (const [pattern, { takes = '', answer }] of Object.entries(routes)) {
    const match = new RegExp(`^${pattern.replace(/:\w+/g, '([^/]+)').replace(/\*\w+/g, '(.+)')}$`).exec(target);
    if (!match) continue;
    const parameters = { ...Object.fromEntries(request.url.searchParams), ...(await bodyOf(request)) };
    const names = takes.split(/\s+/);
    const unknown = Object.keys(parameters).filter((name) => !names.includes(name) && !names.includes(`${name}!`));
    const missing = names.filter((name) => name.endsWith('!') && !(name.slice(0, -1) in parameters));
    if (unknown.length > 0) throw new Error(`${target} does not take ${unknown.join(', ')}`);
    if (missing.length > 0) throw new Error(`${target} needs ${missing.join(', ')}`);
    return answer(parameters, ...match.slice(1).map(decodeURIComponent));
  }
  throw new Error(`no model of ${target}`);
}
