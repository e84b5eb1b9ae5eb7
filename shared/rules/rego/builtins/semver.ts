import { spendSteps } from '../budget.js';
import type { BuiltinTable } from '../builtin.js';
import { BuiltinError } from '../errors.js';
import { compare, quoted, type Value } from '../values/index.js';
import { ofTwoStrings } from './support/operands.js';

interface Version {
  release: string[];
  prerelease: string[];
}

const VERSION = /^v?(\d{1,19}\.\d{1,19}\.\d{1,19})(?:-([\w.-]*))?(?:\+([\w.-]*))?$/;
/** An underscore, or a part between dots that is empty. */
const BAD_LABEL = /_|^\.|\.\.|\.$/;

function parseVersion(text: string): Version | undefined {
  spendSteps(10 + text.length);
  const [, release, prerelease = '', build = ''] = VERSION.exec(text) ?? [];
  if (release === undefined || BAD_LABEL.test(prerelease) || BAD_LABEL.test(build))
    return undefined;
  return { release: release.split('.'), prerelease: prerelease ? prerelease.split('.') : [] };
}

function asVersion(text: string, position: number): Version {
  const version = parseVersion(text);
  if (version) return version;
  throw new BuiltinError(`operand ${position}: string ${quoted(text)} is not a valid SemVer`);
}

/** Numbers go by size, and come before words. */
function rankOf(part: string): (number | string)[] {
  if (!/^\d+$/.test(part)) return [1, part];
  const digits = part.replace(/^0+/, '');
  return [0, digits.length, digits];
}

function orderOf({ release, prerelease }: Version): Value {
  return [release.map(rankOf), prerelease.length === 0, prerelease.map(rankOf)];
}

export const SEMVER: BuiltinTable = {
  'semver.is_valid': (_, text) => typeof text === 'string' && parseVersion(text) !== undefined,
  'semver.compare': ofTwoStrings((a, b) =>
    Math.sign(compare(orderOf(asVersion(a, 1)), orderOf(asVersion(b, 2)))),
  ),
};
