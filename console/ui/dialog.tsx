import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';

interface DialogProps {
  title: string;
  /** Without it, Escape leaves the dialog open. */
  onClose?: () => void;
  /** Stands along the side, at full height. */
  drawer?: boolean;
  /** Has room for a table. */
  wide?: boolean;
  children: ReactNode;
}

/** A modal that is open while it is rendered. The browser traps the focus and gives it back. */
export function Dialog({ title, onClose, drawer, wide, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const headingId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector<HTMLElement>('[data-first]')?.focus({ preventScroll: true });
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      className={['dialog', drawer && 'drawer', wide && 'wide'].filter(Boolean).join(' ')}
      aria-labelledby={headingId}
      closedby={onClose ? 'closerequest' : 'none'}
      onKeyDown={(event) => {
        // The Enter that opened it must not also confirm it, however long it is held.
        if (event.key === 'Enter' && event.repeat) event.preventDefault();
      }}
      onCancel={(event) => {
        event.preventDefault();
        onClose?.();
      }}
    >
      <div className="stack">
        <h2 id={headingId}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}
