import { groupBy, unique } from '../collections.js';
import type { Forge } from '../forge/forge.js';
import type { Lookups } from './context.js';

export function lookupsOn(forge: Forge, branch: string): Lookups {
  const pullsByHead = remembered(async (heads) => groupBy(await forge.pullRequests(branch, heads), ({ head }) => head));
  return {
    origins: remembered((shas) => forge.origins(shas)),
    pullRequests: async (heads) => [...(await pullsByHead(heads)).values()].flat(),
  };
}

/** Wraps a batched look-up so that it asks only for keys that it has not asked for, even if that answer is still due. */
function remembered<V>(
  ask: (keys: string[]) => Promise<Map<string, V>>,
): (keys: readonly string[]) => Promise<Map<string, V>> {
  const batches = new Map<string, Promise<Map<string, V>>>();
  return async (keys) => {
    const unasked = unique(keys).filter((key) => !batches.has(key));
    const batch = unasked.length > 0 ? ask(unasked) : undefined;
    if (batch) for (const key of unasked) batches.set(key, batch);
    const answers = await Promise.all(keys.map(async (key) => [key, (await batches.get(key))?.get(key)] as const));
    return new Map(answers.flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])));
  };
}

/** Starts a look-up that will be awaited later. If it fails, it fails then. */
export function early(lookup: Promise<unknown> | undefined): void {
  lookup?.catch(() => {});
}
