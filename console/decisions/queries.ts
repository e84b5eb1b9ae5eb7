import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { DecisionRecord } from '../../shared/client/index.js';
import { api } from '../api/client.js';

export function useDecision(urn: string): UseQueryResult<DecisionRecord> {
  return useQuery({
    queryKey: ['decision', urn],
    queryFn: ({ signal }) => api.getDecision(urn, { signal }),
  });
}
