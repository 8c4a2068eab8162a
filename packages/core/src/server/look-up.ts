import type { MxRecord } from 'node:dns';
import { Resolver } from 'node:dns/promises';

interface Records {
  MX: MxRecord;
  A: string;
  AAAA: string;
}

const MOST_CACHED = 1000;
const CACHED_MILLISECONDS = 60_000;

/** Settled answers only, by servers, type and name, oldest first. */
const cache = new Map<string, { records: unknown[] | undefined; until: number }>();

/** A name's records: none if it has none of that type, `undefined` if it does not exist. Rejects if DNS cannot say. */
export type LookUp = <Type extends keyof Records>(type: Type, name: string) => Promise<Records[Type][] | undefined>;

export function makeLookUp(servers: readonly string[] | undefined, timeout: number, signal: AbortSignal): LookUp {
  // Two tries, so that one lost packet does not use up the whole time.
  const resolver = new Resolver({ timeout: Math.max(1, Math.ceil(timeout / 3)), tries: 2 });
  if (servers) resolver.setServers(servers);
  signal.addEventListener('abort', () => resolver.cancel(), { once: true });

  return async (type, name) => {
    const key = `${servers ?? ''} ${type} ${name.toLowerCase()}`;
    const cached = cache.get(key);
    if (cached && cached.until > Date.now()) return cached.records as never;
    signal.throwIfAborted();
    const records = await (resolver.resolve(name, type) as Promise<unknown[]>).catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'ENODATA') return [];
      if (error.code === 'ENOTFOUND' || error.code === 'EBADNAME') return undefined;
      throw error;
    });
    cache.delete(key);
    cache.set(key, { records, until: Date.now() + CACHED_MILLISECONDS });
    if (cache.size > MOST_CACHED) cache.delete(cache.keys().next().value as string);
    return records as never;
  };
}
