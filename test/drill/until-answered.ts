import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import type { Api } from '../support/api.js';

/** Posts as a careful client does: again and again under one Idempotency-Key, until there is an answer. */
export async function untilAnswered(api: Api, path: string, body: object, onRepeat: () => void) {
  const headers = { 'idempotency-key': randomUUID() };
  for (let attempt = 0; ; attempt += 1) {
    const answer = await api.post(path, body, headers).catch((error) => {
      // What fetch throws where the connection fails.
      if (!(error instanceof TypeError)) throw error;
    });
    expect(answer?.status).not.toBe(500);
    const statuses = [answer, ...(answer?.body.results ?? [])].map((one) => one?.status);
    if (answer && !statuses.includes(503)) return answer;
    if (attempt === 0) onRepeat();
    await sleep(50);
  }
}
