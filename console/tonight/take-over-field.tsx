import type { ReactNode } from 'react';
import type { QueueItem } from '../../shared/client/index.js';
import { listInWords } from '../../shared/base/support/words.js';
import { shortName } from '../format/names.js';
import { counted } from '../format/numbers.js';
import { useSession } from '../session/session.js';
import { CheckField } from '../ui/choice-fields.js';
import { isHeldByAnother, supervises } from './work.js';

interface Props {
  items: readonly QueueItem[];
  value: boolean;
  onChange: (value: boolean) => void;
}

/** Lets a supervisor include the cases that others have. It shows only where there are some. */
export function TakeOverField({ items, ...field }: Props): ReactNode {
  const session = useSession();
  const held = items.filter((item) => isHeldByAnother(item, session));
  if (held.length === 0 || !supervises(session)) return null;
  const holders = new Set(held.flatMap(({ claim }) => (claim ? shortName(claim.by) : [])));
  return (
    <CheckField
      {...field}
      label={`Take over ${counted(held.length, 'case')} from ${listInWords([...holders])}`}
    />
  );
}
