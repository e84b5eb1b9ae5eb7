import { useEffect, useRef, type ReactNode } from 'react';
import { Outlet, useLocation } from 'react-router';
import { ExpiryDialog } from '../session/expiry-dialog.js';
import { Button } from '../ui/button.js';
import { Toast } from '../ui/toast.js';
import { Banners } from '../windows/banners.js';
import { Account } from './account.js';
import { Brand } from './brand.js';
import { Navigation } from './navigation.js';

export function Shell(): ReactNode {
  const main = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  // A new page starts at its top, for the eye and for the keyboard.
  useEffect(() => {
    window.scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [pathname]);

  return (
    <div className="shell">
      <header className="rail">
        <div className="skip">
          <Button onClick={() => main.current?.focus()}>Skip to the page</Button>
        </div>
        <div className="rail-content">
          <Brand />
          <Navigation />
          <Account />
        </div>
      </header>
      <main ref={main} tabIndex={-1}>
        <Banners />
        <Outlet />
        <Toast />
      </main>
      <ExpiryDialog />
    </div>
  );
}
