import { useEffect, useRef, type ReactNode } from 'react';

/** What came of an action. It takes the focus, since the button that had it is often gone. */
export function Report({ children }: { children: ReactNode }): ReactNode {
  const frame = useRef<HTMLElement>(null);
  useEffect(() => frame.current?.focus(), []);
  return (
    <section ref={frame} className="stack report" aria-label="Result" tabIndex={-1}>
      {children}
    </section>
  );
}
