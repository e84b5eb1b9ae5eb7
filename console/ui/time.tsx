import type { ReactNode } from 'react';
import { formatTime } from '../format/times.js';
import { zoneOf } from '../format/zones.js';

export interface TimeProps {
  at: string;
  /** Shows the time at this airport. */
  airport?: string | null;
  seconds?: boolean;
}

/** At its airport, or else in UTC. The hover has UTC and the reader's own time. */
export function Time({ at, airport, seconds }: TimeProps): ReactNode {
  return (
    <time dateTime={at} title={`${formatTime(at)}\n${new Date(at).toString()}`}>
      {formatTime(at, zoneOf(airport), seconds)}
    </time>
  );
}
