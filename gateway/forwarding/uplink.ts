import { gzipSync } from 'node:zlib';
import type { ZodType } from 'zod';
import { explainFailure } from './connection-failure.js';
import { settingsSchema, takenSchema, type ForwardedMessage, type Settings } from './protocol.js';

const SETTINGS_TIMEOUT_MS = 10_000;
const BATCH_TIMEOUT_MS = 120_000;
const NOT_TIEBACK = "the answer is not Tieback's. Check --server, and any proxy on the way";

/** The gateway's calls to the server. Each failure's message names its cause. */
export class Uplink {
  private readonly pending = new Set<AbortController>();

  constructor(
    private readonly serverUrl: string,
    private readonly token: string,
  ) {}

  settings(): Promise<Settings> {
    return this.call('/forwarded/settings', settingsSchema, SETTINGS_TIMEOUT_MS);
  }

  /** Resolves only on the server's own word, since a provider's sign-in page also answers 200. */
  async send(messages: ForwardedMessage[]): Promise<void> {
    const { taken } = await this.call('/forwarded', takenSchema, BATCH_TIMEOUT_MS, { messages });
    if (taken !== messages.length) throw new Error(NOT_TIEBACK);
  }

  abort(): void {
    for (const call of this.pending) call.abort();
  }

  private async call<Answer>(path: string, schema: ZodType<Answer>, timeoutMs: number, body?: object): Promise<Answer> {
    const call = new AbortController();
    const timer = setTimeout(() => call.abort(new Error(`no answer in ${timeoutMs / 1000} s`)), timeoutMs);
    this.pending.add(call);
    try {
      const reply = await fetch(`${this.serverUrl.replace(/\/+$/, '')}/api/v1${path}`, {
        method: body ? 'POST' : 'GET',
        headers: { authorization: `Bearer ${this.token}`, ...(body && { 'content-encoding': 'gzip' }) },
        body: body && gzipSync(JSON.stringify(body)),
        redirect: 'manual',
        signal: call.signal,
      }).catch((error: Error) => {
        throw new Error(explainFailure(error.cause instanceof Error ? error.cause : error));
      });
      const answer = (await reply.json().catch(() => null)) as { detail?: string } | null;
      if (reply.status === 401 || reply.status === 403)
        throw new Error('the token is refused. Restart the gateway with a token that may send readings');
      if (!reply.ok) throw new Error(`status ${reply.status}: ${answer?.detail ?? NOT_TIEBACK}`);
      const parsed = schema.safeParse(answer);
      if (!parsed.success) throw new Error(NOT_TIEBACK);
      return parsed.data;
    } finally {
      clearTimeout(timer);
      this.pending.delete(call);
    }
  }
}
