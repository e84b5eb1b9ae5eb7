/** Reads modules and data from files and folders, and places the data as OPA does. */
import { existsSync } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf } from '../../shared/base/support/words.js';
import { RegoObject, toPlainText, type Value } from '../../shared/rules/rego/index.js';
import { CommandError } from '../frame/exit.js';
import type { Terminal } from '../frame/terminal.js';
import { readDocument, readText } from './documents.js';

export interface Loaded {
  modules: Record<string, string>;
  data: RegoObject;
}

export interface LoadPlan {
  paths?: string[] | undefined;
  /** Folders in which only a file named data.json or data.yaml is data. */
  bundles?: string[] | undefined;
  ignore?: string[] | undefined;
  modulesOnly?: boolean;
}

interface Found {
  path: string;
  /** Where under `data` its value goes. */
  place: string[];
}

const MODULE = /\.rego$/i;
const DATA = /\.(json|ya?ml)$/i;
const BUNDLE_DATA = /^data\.(json|ya?ml)$/i;
const ALWAYS_IGNORED = ['.git', 'node_modules'];

export async function load(plan: LoadPlan, terminal: Terminal): Promise<Loaded> {
  const ignored = [...ALWAYS_IGNORED, ...(plan.ignore ?? [])].map(patternOf);
  const found: Found[] = [];
  for (const path of plan.paths ?? []) found.push(...(await filesAt(path, DATA, ignored)));
  for (const path of plan.bundles ?? []) found.push(...(await filesAt(path, BUNDLE_DATA, ignored)));

  const modules = new Map<string, string>();
  const data = new RegoObject();
  const seen = new Set<string>();
  for (const { path, place } of found) {
    const key = MODULE.test(path) ? resolve(path) : [resolve(path), ...place].join('\0');
    if (seen.has(key)) continue;
    seen.add(key);
    if (MODULE.test(path)) modules.set(path, await readText(path, terminal));
    else if (!plan.modulesOnly) put(data, place, await readDocument(path, terminal), path);
  }
  return { modules: Object.fromEntries(modules), data };
}

function patternOf(glob: string): RegExp {
  const source = glob
    .replace(/[^\w*?[\]^-]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  try {
    return new RegExp(`^${source}$`);
  } catch {
    throw new CommandError(`--ignore ${glob} is not a pattern of names.`);
  }
}

/** `a.b:path` puts the data under `data.a.b`. */
function rootOf(argument: string): Found {
  if (argument.startsWith('file://')) return { path: fileURLToPath(argument), place: [] };
  const [, prefix, path] = /^([^:/\\]+):(.+)$/s.exec(argument) ?? [];
  if (prefix === undefined || path === undefined || existsSync(argument)) {
    return { path: argument, place: [] };
  }
  return { path, place: prefix.split('.') };
}

async function filesAt(argument: string, dataName: RegExp, ignored: RegExp[]): Promise<Found[]> {
  const walk = async ({ path, place }: Found, above: string[]): Promise<Found[]> => {
    const real = await realpath(path);
    if (above.includes(real)) return [];
    const files: Found[] = [];
    for (const name of (await readdir(path)).sort()) {
      if (ignored.some((pattern) => pattern.test(name))) continue;
      const child = join(path, name);
      if (await isFolder(child)) {
        files.push(...(await walk({ path: child, place: [...place, name] }, [...above, real])));
      } else if (MODULE.test(name) || dataName.test(name)) files.push({ path: child, place });
    }
    return files;
  };

  const root = rootOf(argument);
  if (await isFolder(root.path)) {
    return walk(root, []).catch((error: unknown) => {
      throw new CommandError(`${root.path} cannot be read: ${messageOf(error)}`);
    });
  }
  if (/\.(tar\.gz|tgz)$/i.test(root.path)) {
    throw new CommandError(`${root.path} is an archive. Unpack it, and name its folder.`);
  }
  if (!existsSync(root.path)) {
    throw new CommandError(`${root.path} cannot be read: there is no such file or folder.`);
  }
  if (MODULE.test(root.path) || DATA.test(root.path)) return [root];
  throw new CommandError(`${basename(root.path)} must end in .rego, .json, .yaml or .yml.`);
}

async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}

function put(data: RegoObject, place: string[], value: Value, file: string): void {
  const placed = place.reduceRight<Value>((inner, key) => new RegoObject([[key, inner]]), value);
  if (placed instanceof RegoObject) merge(data, placed, 'data', file);
  else if (placed !== null) {
    throw new CommandError(`${file} must hold an object, or be given a place as in name:${file}.`);
  }
}

function merge(target: RegoObject, source: RegoObject, place: string, file: string): void {
  for (const [key, value] of source.unordered()) {
    const held = target.get(key);
    const here = `${place}.${toPlainText(key)}`;
    if (held === undefined) target.set(key, value);
    else if (held instanceof RegoObject && value instanceof RegoObject) {
      // A copy, since a YAML alias may have put the same object elsewhere too.
      const merged = new RegoObject(held.unordered());
      merge(merged, value, here, file);
      target.set(key, merged);
    } else throw new CommandError(`${file} sets ${here}, which another file has set.`);
  }
}
