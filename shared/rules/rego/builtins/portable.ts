/** The built-ins that need nothing from Node, and so also run in a browser. */
import type { BuiltinTable } from '../builtin.js';
import { RegoObject } from '../values/index.js';
import { AGGREGATES } from './aggregates.js';
import { ARRAYS } from './arrays.js';
import { BITS } from './bits.js';
import { DEPRECATED } from './deprecated.js';
import { ENCODINGS } from './encodings/index.js';
import { GRAPHS } from './graphs.js';
import { JSON_DOCUMENTS } from './json/index.js';
import { JSON_SCHEMAS } from './json-schema/index.js';
import { decodeToken } from './jwt/token.js';
import { NET } from './net/index.js';
import { NUMBERS } from './numbers.js';
import { OBJECTS } from './objects.js';
import { GLOBS } from './patterns/glob.js';
import { REGEX } from './patterns/regex.js';
import { SEMVER } from './semver.js';
import { SETS } from './sets.js';
import { STRINGS } from './strings/index.js';
import { ofString } from './support/operands.js';
import { TEMPLATES } from './templates/index.js';
import { TIME } from './time/index.js';
import { TYPES } from './types.js';
import { UNITS } from './units.js';
import { UUIDS } from './uuid.js';

export const PORTABLE_BUILTINS: BuiltinTable = {
  ...AGGREGATES,
  ...ARRAYS,
  ...BITS,
  ...DEPRECATED,
  ...ENCODINGS,
  ...GLOBS,
  ...GRAPHS,
  ...JSON_DOCUMENTS,
  ...JSON_SCHEMAS,
  ...NET,
  ...NUMBERS,
  ...OBJECTS,
  ...REGEX,
  ...SEMVER,
  ...SETS,
  ...STRINGS,
  ...TEMPLATES,
  ...TIME,
  ...TYPES,
  ...UNITS,
  ...UUIDS,
  'io.jwt.decode': ofString(decodeToken),
  // A policy learns nothing of the process: not its settings, and not its environment.
  'opa.runtime': () => new RegoObject(),
  trace: ofString(() => true),
};
