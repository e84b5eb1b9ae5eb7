import type { BuiltinTable } from '../builtin.js';
import { HASHES } from './crypto/hashes.js';
import { CERTIFICATES } from './x509/index.js';
import { SIGNED_TOKENS } from './jwt/index.js';
import { PORTABLE_BUILTINS } from './portable.js';

/** Every built-in but the operators, and those that are part of the evaluator. */
export const BUILTINS: BuiltinTable = {
  ...PORTABLE_BUILTINS,
  ...CERTIFICATES,
  ...HASHES,
  ...SIGNED_TOKENS,
};
