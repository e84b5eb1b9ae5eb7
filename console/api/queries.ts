import {
  keepPreviousData,
  QueryClient,
  useInfiniteQuery,
  useMutation,
  type UseInfiniteQueryResult,
  type UseMutationResult,
} from '@tanstack/react-query';
import { useRef } from 'react';
import type { Page } from '../../shared/client/index.js';

// The client retries what is safe to retry. Offline, a request fails with a message and never waits unseen.
export const queries = new QueryClient({
  defaultOptions: {
    queries: { retry: false, networkMode: 'always', refetchOnReconnect: true },
    mutations: { networkMode: 'always' },
  },
});

export interface Listing<Item, Answer = unknown> {
  items: Item[];
  firstPage: Answer | undefined;
}

export type ListQuery<Item, Answer = unknown> = UseInfiniteQueryResult<Listing<Item, Answer>>;

interface PageRequest {
  cursor: string | undefined;
  signal: AbortSignal;
}

/** A list that is read a page at a time. Its rows stay in view while a new filter loads. */
export function useList<Answer extends Page & { items: unknown[] }>(
  queryKey: readonly unknown[],
  readPage: (request: PageRequest) => Promise<Answer>,
  refetchInterval?: number,
): ListQuery<Answer['items'][number], Answer> {
  return useInfiniteQuery({
    queryKey,
    queryFn: ({ pageParam, signal }) => readPage({ cursor: pageParam, signal }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor,
    select: ({ pages }) => ({ items: pages.flatMap((page) => page.items), firstPage: pages[0] }),
    placeholderData: keepPreviousData,
    refetchInterval,
  });
}

/**
 * A request that changes something. One change can touch any list, so all are read again. While it
 * is under way it is not sent again: a double click can come before its button shows as busy.
 */
export function useChange<Result, Input = void>(
  send: (input: Input) => Promise<Result>,
  onDone: (result: Result) => void,
): UseMutationResult<Result, Error, Input> {
  const isUnderWay = useRef(false);
  const mutation = useMutation({
    mutationFn: send,
    onSuccess: (result) => {
      queries.removeQueries({ type: 'inactive' });
      onDone(result);
    },
    // A refusal often means that someone else was first, so what is shown is out of date then too.
    onSettled: () => {
      isUnderWay.current = false;
      void queries.invalidateQueries();
    },
  });
  const mutate: typeof mutation.mutate = (...input) => {
    if (isUnderWay.current) return;
    isUnderWay.current = true;
    mutation.mutate(...input);
  };
  return { ...mutation, mutate };
}
