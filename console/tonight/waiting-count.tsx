import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api/client.js';
import { QUEUE_REFRESH_MS } from './queue.js';

/** How many cases wait, for the navigation. */
export function WaitingCount(): ReactNode {
  const { data } = useQuery({
    queryKey: ['waiting count'],
    queryFn: ({ signal }) => api.listQueue({ limit: 1, signal }),
    refetchInterval: QUEUE_REFRESH_MS,
  });
  if (!data || data.total === 0) return null;
  return (
    <span className="rail-count">
      {data.total}
      {data.totalIsPartial && '+'}
      <span className="for-readers"> waiting</span>
    </span>
  );
}
