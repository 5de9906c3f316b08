import { useEffect, useState } from 'preact/hooks';
import { getJson, messageOf } from './api.js';
import { staleness, type Staleness } from './live.js';

/** However fast readings arrive, a page rests this long between requests. */
const REST_MS = 1000;
/** Long enough that a storm of alerts does not become a storm of requests. */
const URGENT_REST_MS = 200;
/** A sensor that falls silent sends no event, so pages also ask by the clock. */
const POLL_MS = 60_000;

/** After a failed refresh, `data` is the last good answer and `problem` says why it is old. */
export interface Resource<Data> {
  data?: Data;
  problem?: string;
}

/** Whose changes make a resource stale. A field that is left out means "any". */
export interface Scope {
  site?: string;
  anchor?: string;
}

function touches(stale: Staleness, { site, anchor }: Scope): boolean {
  if (site && stale.site && site !== stale.site) return false;
  return !anchor || !stale.anchors?.length || stale.anchors.includes(anchor);
}

/** Fetches an API path, and again on each live event in scope and after each reconnection. */
export function useResource<Data>(path: string, { site, anchor }: Scope = {}): Resource<Data> {
  const [resource, setResource] = useState<Resource<Data>>({});

  useEffect(() => {
    let wanted = true;
    let busy = false;
    let stale = false;
    let urgent = false;

    const rest = async (): Promise<void> => {
      for (let restedMs = 0; restedMs < (urgent ? URGENT_REST_MS : REST_MS); restedMs += URGENT_REST_MS)
        await new Promise((resolve) => setTimeout(resolve, URGENT_REST_MS));
    };

    const refresh = async (): Promise<void> => {
      stale = true;
      if (busy) return;
      busy = true;
      while (wanted && stale) {
        stale = false;
        urgent = false;
        try {
          const data = await getJson<Data>(path);
          if (wanted) setResource({ data });
        } catch (error) {
          if (wanted) setResource(({ data }) => ({ data, problem: messageOf(error) }));
        }
        await rest();
      }
      busy = false;
    };

    void refresh();
    const poll = setInterval(() => void refresh(), POLL_MS);
    const unsubscribe = staleness.subscribe(() => {
      if (!touches(staleness.value, { site, anchor })) return;
      if (staleness.value.urgent) urgent = true;
      void refresh();
    });
    return () => {
      wanted = false;
      clearInterval(poll);
      unsubscribe();
    };
  }, [path, site, anchor]);

  return resource;
}
