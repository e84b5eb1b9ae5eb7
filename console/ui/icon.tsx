import type { ReactNode } from 'react';

const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 0 0 0-12.5';

/** Strokes on a grid of 16. */
const PATHS = {
  agent: 'M3 5.5h10v8H3zM8 5.5v-3M6 8.75v1M10 8.75v1M1 8.5v2M15 8.5v2',
  alert: 'M8 2l6.5 11.5h-13zM8 6.5v3.25M8 11.6v.1',
  archive: 'M2 3h12v3H2zM3 6v7h10V6M6.5 8.75h3',
  arrow: 'M3 8h10M9.5 4.5L13 8l-3.5 3.5',
  audit:
    'M8 1.75l5.25 2v4c0 3.25-2.25 5.5-5.25 6.5c-3-1-5.25-3.25-5.25-6.5v-4zM5.75 8l1.6 1.6l3-3.2',
  chart: 'M2 13.5h12M4 11V8M8 11V2.5M12 11V5.5',
  check: 'M3 8.5l3.25 3.25L13 4.75',
  chevron: 'M6 3.5L10.5 8L6 12.5',
  clock: `${RING}M8 4.5V8l2.25 1.5`,
  copy: 'M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3',
  cross: 'M4 4l8 8M12 4l-8 8',
  dash: 'M4 8h8',
  down: 'M8 3v10M4.5 9.5L8 13l3.5-3.5',
  download: 'M8 2v8M4.75 7L8 10.25L11.25 7M2.5 13.5h11',
  exit: 'M6.5 2.5h-4v11h4M6.5 8H14M11 5l3 3l-3 3',
  grid: 'M2 2h5v5H2zM9 2h5v5H9zM2 9h5v5H2zM9 9h5v5H9z',
  inbox: 'M2 9l2-6h8l2 6v4H2zM2 9h3.5l1 1.75h3l1-1.75H14',
  info: `${RING}M8 7.5V11M8 5v.1`,
  lock: 'M3.5 7h9v6.5h-9zM5.5 7V5a2.5 2.5 0 0 1 5 0v2',
  moon: 'M13.5 9.75A5.75 5.75 0 0 1 6.25 2.5a5.75 5.75 0 1 0 7.25 7.25z',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  pencil: 'M2.5 13.5l.75-3.25L11 2.5L13.5 5l-7.75 7.75zM9.5 4L12 6.5',
  plus: 'M8 3v10M3 8h10',
  policy: 'M3.5 1.75h6l3 3v9.5h-9zM6 8h4M6 11h4',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9M10.5 10.5l3.25 3.25',
  settings: 'M2 4.5h7M12 4.5h2M9 2.75h3v3.5H9zM2 11.5h2M7 11.5h7M4 9.75h3v3.5H4z',
  target: `${RING}M8 6a2 2 0 1 0 0 4a2 2 0 0 0 0-4`,
  transfer: 'M5 13V3M2.25 5.75L5 3l2.75 2.75M11 3v10M8.25 10.25L11 13l2.75-2.75',
  undo: 'M2.5 6.5h7.25a3.5 3.5 0 0 1 0 7H6M5.5 3.5l-3 3l3 3',
  up: 'M8 13V3M4.5 6.5L8 3l3.5 3.5',
  upload: 'M8 10.5v-8M4.75 5.5L8 2.25l3.25 3.25M2.5 13.5h11',
} as const;

export type IconName = keyof typeof PATHS;

/** Decoration only: the words beside it carry the meaning. */
export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
