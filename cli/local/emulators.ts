import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SettingsError, type Environment } from '../../shared/platform/runtime/service-settings.js';
import { LOOPBACK } from '../../shared/base/support/loopback.js';
import { freePort } from './listen.js';

export const HOW_TO_GET_EMULATORS =
  "Google's emulators need Java 17 or later and the gcloud SDK on the PATH (or CLOUDSDK_ROOT_DIR), with: gcloud components install cloud-firestore-emulator pubsub-emulator";

const FIRESTORE_MAIN = 'com.google.cloud.datastore.emulator.firestore.CloudFirestore';
/** An emulator lives for minutes, in which Java's optimising compiler costs more than it saves. */
const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
export const START_TIMEOUT_MS = 90_000;
const POLL_MS = 100;

export interface EmulatorJars {
  firestore: string;
  pubsub: string;
}

export interface Emulators {
  /** The settings that point Google's clients at them. */
  environment: Record<string, string>;
  stop: () => Promise<void>;
}

/** Looks beside gcloud without running it, since gcloud probes the network. */
export function findEmulators(environment: Environment): EmulatorJars | undefined {
  const gcloud = (environment.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'gcloud'))
    .find((file) => existsSync(file));
  const sdk = environment.CLOUDSDK_ROOT_DIR ?? (gcloud && dirname(dirname(realpathSync(gcloud))));
  if (!sdk) return undefined;

  const firestore = join(sdk, 'platform/cloud-firestore-emulator/cloud-firestore-emulator.jar');
  const pubsubFolder = join(sdk, 'platform/pubsub-emulator/lib');
  if (!existsSync(firestore) || !existsSync(pubsubFolder)) return undefined;
  const pubsub = readdirSync(pubsubFolder).find((file) =>
    /^cloud-pubsub-emulator.*\.jar$/.test(file),
  );
  const hasJava = spawnSync('java', ['-version']).status === 0;
  return pubsub && hasJava ? { firestore, pubsub: join(pubsubFolder, pubsub) } : undefined;
}

export async function startEmulators(jars: EmulatorJars, rulesFile: string): Promise<Emulators> {
  const [firestorePort, pubsubPort] = await Promise.all([freePort(), freePort()]);
  const firestore = java(
    ['-cp', jars.firestore, FIRESTORE_MAIN, 'start', `--rules=${rulesFile}`],
    firestorePort,
  );
  const pubsub = java(['-jar', jars.pubsub], pubsubPort);
  const stop = async (): Promise<void> => {
    await Promise.all([firestore, pubsub].map(end));
  };
  try {
    await Promise.all([
      untilListening(firestore, firestorePort),
      untilListening(pubsub, pubsubPort),
    ]);
  } catch (error) {
    await stop();
    throw error;
  }
  return {
    environment: {
      FIRESTORE_EMULATOR_HOST: `${LOOPBACK}:${firestorePort}`,
      PUBSUB_EMULATOR_HOST: `${LOOPBACK}:${pubsubPort}`,
      METADATA_SERVER_DETECTION: 'none',
    },
    stop,
  };
}

function java(parameters: string[], port: number): ChildProcess {
  const child = spawn(
    'java',
    [...QUICK_START, ...parameters, `--host=${LOOPBACK}`, `--port=${port}`],
    {
      cwd: tmpdir(),
      stdio: 'ignore',
    },
  );
  const killOnExit = (): void => void child.kill('SIGKILL');
  process.once('exit', killOnExit);
  child.once('exit', () => process.off('exit', killOnExit));
  return child;
}

function isRunning({ exitCode, signalCode }: ChildProcess): boolean {
  return exitCode === null && signalCode === null;
}

async function end(child: ChildProcess): Promise<void> {
  if (!isRunning(child)) return;
  child.kill('SIGKILL');
  await once(child, 'exit');
}

async function untilListening(child: ChildProcess, port: number): Promise<void> {
  const giveUpAt = performance.now() + START_TIMEOUT_MS;
  while (isRunning(child) && performance.now() < giveUpAt) {
    const socket = connect(port, LOOPBACK);
    try {
      await once(socket, 'connect');
      return;
    } catch {
      await sleep(POLL_MS);
    } finally {
      socket.destroy();
    }
  }
  throw new SettingsError(
    `An emulator did not start. To see why, run: ${child.spawnargs.join(' ')}`,
  );
}
