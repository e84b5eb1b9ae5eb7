import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Icon, type IconName } from './icon.js';

export interface ButtonProps {
  children: ReactNode;
  look?: 'plain' | 'primary' | 'danger' | 'quiet';
  icon?: IconName;
  /** Makes it a link. */
  to?: string;
  onClick?: () => void;
  submits?: boolean;
  busy?: boolean;
  /** Why it cannot be used now. */
  blockedBy?: string;
  /** For a button whose words repeat down a list. */
  label?: string;
  /** For a button that shows and hides something. */
  expanded?: boolean;
}

/** A blocked or busy button keeps its place in the tab order, so that its reason can be read. */
export function Button(props: ButtonProps): ReactNode {
  const { children, look = 'plain', icon, to, onClick, submits, busy, blockedBy, label } = props;
  const className = `button ${look}`;
  const isInert = busy === true || blockedBy !== undefined;
  const content = (
    <>
      {busy ? <span className="spinner" /> : icon && <Icon name={icon} />}
      {children}
    </>
  );
  if (to !== undefined && !isInert) {
    return (
      <Link className={className} to={to} onClick={onClick} aria-label={label}>
        {content}
      </Link>
    );
  }
  return (
    <button
      className={className}
      type={submits ? 'submit' : 'button'}
      aria-label={label}
      aria-expanded={props.expanded}
      aria-disabled={isInert}
      title={blockedBy}
      onClick={(event) => {
        // The second half of a double click may land on a dialog that the first has just opened.
        if (isInert || (submits && event.detail > 1)) event.preventDefault();
        else onClick?.();
      }}
    >
      {content}
    </button>
  );
}
