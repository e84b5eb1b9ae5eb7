/** Finds and runs the real OPA, which the project does not depend on. */
import { spawnSync } from 'node:child_process';

export const NO_OPA = 'OPA was not found. Put `opa` on the PATH, or name it in NEXA_OPA.';

/** Its standard output, whatever its exit code. Undefined where it is not installed. */
export function runOpa(args: readonly string[], folder?: string): string | undefined {
  const { stdout, error } = spawnSync(process.env.NEXA_OPA ?? 'opa', args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (!error) return stdout;
  if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
  throw error;
}

export function opaVersion(): string | undefined {
  return /^Version: (\S+)/m.exec(runOpa(['version']) ?? '')?.[1];
}
