import type { ReactNode } from 'react';
import type { Insights, Money } from '../../shared/client/index.js';
import { moneyInWords } from '../../shared/base/support/money.js';
import { durationInWords } from '../../shared/base/support/duration.js';
import { counted } from '../format/numbers.js';
import { Figures, type Figure } from '../ui/figures.js';
import { Notice } from '../ui/notice.js';

function amounts(label: string, money: Money[], tone?: Figure['tone']): Figure[] {
  if (money.length === 0) return [{ label, value: 0 }];
  return money.map(({ amount, currency }) => ({
    label: `${label} in ${currency}`,
    value: moneyInWords(amount, currency),
    tone,
  }));
}

/** The headline figures, and what they leave out. */
export function Totals({ insights }: { insights: Insights }): ReactNode {
  const { cases, rooms, spend, overrides, waits, unpricedRooms, bookingsWithoutRooms } = insights;
  const leftOut = [
    ...(unpricedRooms > 0 ? [`${counted(unpricedRooms, 'redeemed room')} without a price`] : []),
    ...(bookingsWithoutRooms > 0
      ? [`${counted(bookingsWithoutRooms, 'booking')} without a number of rooms`]
      : []),
  ];
  return (
    <div className="stack insight-totals">
      <Figures
        figures={[
          { label: 'Cases', value: cases },
          { label: 'Rooms requested', value: rooms.requested },
          { label: 'Rooms approved', value: rooms.approved },
          { label: 'Rooms redeemed', value: rooms.redeemed },
          {
            label: 'Average wait',
            value: waits.meanSeconds === null ? '–' : durationInWords(waits.meanSeconds),
          },
        ]}
      />
      <Figures
        figures={[
          ...amounts('Spend', spend),
          ...amounts('Above the cap', overrides.aboveCap, 'caution'),
        ]}
      />
      {leftOut.length > 0 && (
        <Notice tone="caution">Spend leaves out {leftOut.join(', and ')}.</Notice>
      )}
    </div>
  );
}
