import { useState, type ReactNode } from 'react';
import type { QueueItem } from '../../shared/client/index.js';
import { groupBy } from '../../shared/base/support/group-by.js';
import { useChange } from '../api/queries.js';
import { counted } from '../format/numbers.js';
import { useMay } from '../session/session.js';
import { useKept } from '../state/kept.js';
import { AirportPanel } from './airport-panel.js';
import { BoardContext, type Board, type Task } from './board.js';
import { BulkDialog } from './bulk-dialog.js';
import { Outdated } from './outdated.js';
import { OutcomeReport, type Outcome } from './outcome-report.js';
import { keyOf } from './queue.js';
import { RaiseDialog } from './raise-dialog.js';
import { Toolbar } from './toolbar.js';
import { changeClaims, type ClaimVerb } from './work.js';

/** Up to this many cases fit a screen with their groups open. */
const FEW_CASES = 8;

interface QueueBoardProps {
  /** Those that pass the filters. Only they can be selected. */
  items: QueueItem[];
  /** With those that the filter by holder hides. */
  allItems: QueueItem[];
  empty: ReactNode;
}

/** The waiting cases by airport, the selection, and the dialogs that settle them. */
export function QueueBoard({ items, allItems, empty }: QueueBoardProps): ReactNode {
  const selection = useKept<string[]>('selected cases', []);
  const [task, setTask] = useState<Task>();
  const [report, setReport] = useState<{ outcome: Outcome; number: number }>();
  const show = (outcome: Outcome): void =>
    setReport((last) => ({ outcome, number: (last?.number ?? 0) + 1 }));
  const claiming = useChange(
    ([verb, cases]: [ClaimVerb, readonly QueueItem[]]) => changeClaims(verb, cases),
    (results) => {
      const done = results.filter(({ failure }) => failure === undefined).length;
      if (done < results.length) show({ title: `Done for ${counted(done, 'case')}`, results });
    },
  );

  const selected = new Set(selection.value);
  const failures = new Map(
    report?.outcome.results.map(({ item, failure }) => [keyOf(item), failure]),
  );
  const select: Board['select'] = (cases, isSelected) => {
    const changed = new Set(cases.map(keyOf));
    const others = allItems.map(keyOf).filter((key) => selected.has(key) && !changed.has(key));
    selection.set(isSelected ? [...others, ...changed] : others);
  };
  const board: Board = {
    mayWork: useMay('approveQueueItems'),
    isSelected: (item) => selected.has(keyOf(item)),
    select,
    start: setTask,
    claim: (verb, cases) => claiming.mutate([verb, cases]),
    isClaiming: claiming.isPending,
    failureOf: (item) => failures.get(keyOf(item)),
  };
  const dialog = {
    onClose: () => setTask(undefined),
    onDone: (outcome: Outcome) => {
      // The cases that failed stay selected, for another try.
      const done = outcome.results.filter(({ failure }) => failure === undefined);
      select(
        done.map(({ item }) => item),
        false,
      );
      setTask(undefined);
      show(outcome);
    },
  };

  return (
    <BoardContext value={board}>
      {report && (
        <OutcomeReport
          key={report.number}
          outcome={report.outcome}
          onClose={() => setReport(undefined)}
        />
      )}
      {board.mayWork && <Outdated items={items} />}
      {items.length === 0 && <div className="panel">{empty}</div>}
      {items.length > 0 && board.mayWork && <Toolbar items={items} />}
      {[...groupBy(items, (item) => item.case.airport)].map(([airport, cases]) => (
        <AirportPanel
          key={airport}
          airport={airport}
          items={cases}
          startsOpen={items.length <= FEW_CASES}
        />
      ))}
      {task?.verb === 'raise' && <RaiseDialog raise={task.raise} items={allItems} {...dialog} />}
      {task && task.verb !== 'raise' && <BulkDialog {...task} {...dialog} />}
    </BoardContext>
  );
}
