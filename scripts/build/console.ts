import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { build } from 'vite';

export async function buildConsole(): Promise<void> {
  await build({
    configFile: false,
    root: 'console',
    publicDir: false,
    logLevel: 'warn',
    plugins: [react()],
    // Whatever NODE_ENV the caller has, React's development build is never shipped.
    define: { 'process.env.NODE_ENV': JSON.stringify('production') },
    oxc: { jsx: { development: false } },
    resolve: { alias: { 'csv-parse/sync': 'csv-parse/browser/esm/sync' } },
    build: {
      outDir: resolve('dist/console'),
      emptyOutDir: true,
      // The content security policy allows no data: URL.
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      // React, the router and the sign-in library alone come near the default of 500 kB.
      chunkSizeWarningLimit: 700,
      license: { fileName: 'licenses.md' },
      rolldownOptions: {
        // Its notes on slow plugins say only that the machine is busy.
        checks: { bundlerTimings: false },
        // Every page needs the airports' zones. Apart, they stay cached when the console changes.
        output: { codeSplitting: { groups: [{ name: 'airport-places', test: /airport-places/ }] } },
      },
    },
  });
}
