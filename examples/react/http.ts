import { z } from 'zod';

const TIMEOUT_MS = 10_000;

/** What a server answers with the status 422. */
export const Refusal = z.object({
  issues: z.array(z.object({ path: z.string().optional(), message: z.string().min(1) })).min(1),
});

/** As `fetch`, but it gives up on a server that does not answer. */
export function request(url: string, init?: RequestInit): Promise<Response> {
  return fetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) });
}

export async function jsonOf(response: Response): Promise<unknown> {
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}
