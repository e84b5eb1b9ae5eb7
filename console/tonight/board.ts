import { createContext, use } from 'react';
import type { QueueItem } from '../../shared/client/index.js';
import type { CapRaise } from './cap-raises.js';
import type { ClaimVerb, Verb } from './work.js';

/** What a dialog is open for. It holds the cases as they were, so its total cannot shift unseen. */
export type Task = { verb: Verb; items: QueueItem[] } | { verb: 'raise'; raise: CapRaise };

/** What the rows and the toolbar of Tonight share. */
export interface Board {
  /** Whether the reader can do anything but look. */
  mayWork: boolean;
  isSelected: (item: QueueItem) => boolean;
  select: (items: readonly QueueItem[], isSelected: boolean) => void;
  start: (task: Task) => void;
  claim: (verb: ClaimVerb, items: readonly QueueItem[]) => void;
  isClaiming: boolean;
  /** Why the last action failed for this case. */
  failureOf: (item: QueueItem) => string | undefined;
}

export const BoardContext = createContext<Board | undefined>(undefined);

export function useBoard(): Board {
  const board = use(BoardContext);
  if (!board) throw new Error('This is shown only on Tonight.');
  return board;
}
