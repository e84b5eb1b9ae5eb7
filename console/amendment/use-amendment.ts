import { keepPreviousData, skipToken, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useRef } from 'react';
import type { Amendment, AmendRequest } from '../../shared/client/index.js';
import { api, LONG_TIMEOUT_MS } from '../api/client.js';
import { codeOf } from '../api/failure.js';
import { useMay } from '../session/session.js';
import { usePaused } from '../state/paused.js';

/** What a form asks for. Whether it activates depends on who asks. */
export type AskedAmendment = Pick<AmendRequest, 'where' | 'patch' | 'adjust' | 'from' | 'until'>;

export interface PreviewedAmendment extends Amendment {
  request: AmendRequest;
  /** Why it can only be saved as drafts. */
  onlyDraftsBecause?: string;
}

export interface PendingAmendment {
  preview: UseQueryResult<PreviewedAmendment>;
  /** The preview, once it is of what the form says now. */
  current: PreviewedAmendment | undefined;
  /** Why it cannot be sent now. */
  blockedBy: string | undefined;
  /** Does exactly what `current` shows. It is safe to repeat. */
  send: (reason: string | undefined) => Promise<Amendment>;
}

async function dryRun(request: AmendRequest, signal: AbortSignal): Promise<PreviewedAmendment> {
  const options = { signal, timeoutMs: LONG_TIMEOUT_MS };
  return { ...(await api.amendPolicies({ ...request, dryRun: true }, options)), request };
}

async function previewOf(
  asked: AskedAmendment,
  mayActivate: boolean,
  signal: AbortSignal,
): Promise<PreviewedAmendment> {
  const asDrafts = async (onlyDraftsBecause: string): Promise<PreviewedAmendment> => ({
    ...(await dryRun({ ...asked, activate: false }, signal)),
    onlyDraftsBecause,
  });
  if (!mayActivate) return asDrafts('Only a supervisor can activate.');
  try {
    return await dryRun({ ...asked, activate: true }, signal);
  } catch (error) {
    // Only admins can read the settings, so a supervisor learns of four eyes by this refusal.
    if (codeOf(error as Error) !== 'FORBIDDEN') throw error;
    return asDrafts('Four eyes is on, so nobody activates their own change.');
  }
}

/** Keeps a dry run of the amendment up to date as it is typed. Undefined asks for nothing yet. */
export function useAmendment(asked: AskedAmendment | undefined): PendingAmendment {
  const mayActivate = useMay('activatePolicy');
  const typed = asked ? JSON.stringify(asked) : '';
  const paused = usePaused(typed);
  // Never refreshed behind the reader's back: the hash that is sent must be of what they read.
  const preview = useQuery({
    queryKey: ['amendment', paused, mayActivate],
    queryFn: paused
      ? ({ signal }) => previewOf(JSON.parse(paused) as AskedAmendment, mayActivate, signal)
      : skipToken,
    placeholderData: paused ? keepPreviousData : undefined,
    staleTime: 'static',
    gcTime: 0,
  });
  const isCurrent = typed === paused && !preview.isFetching && !preview.isError;
  const current = isCurrent ? preview.data : undefined;

  const keys = useRef(new Map<string, string>());
  const send = async (reason: string | undefined): Promise<Amendment> => {
    if (!current) throw new Error('Wait for the preview.');
    const request = { ...current.request, expectedHash: current.hash, reason };
    // The same request keeps its key, so a try whose answer was lost is not done twice.
    const text = JSON.stringify(request);
    const idempotencyKey = keys.current.get(text) ?? crypto.randomUUID();
    keys.current.set(text, idempotencyKey);
    try {
      return await api.amendPolicies(request, { idempotencyKey, timeoutMs: LONG_TIMEOUT_MS });
    } catch (error) {
      if (codeOf(error as Error) === 'HASH_MISMATCH') void preview.refetch();
      throw error;
    }
  };
  const nothing = current?.items.length === 0 ? 'It would change nothing.' : undefined;
  return { preview, current, blockedBy: current ? nothing : 'It needs a preview first.', send };
}
