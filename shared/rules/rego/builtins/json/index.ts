import type { BuiltinTable } from '../../builtin.js';
import { asArray } from '../support/operands.js';
import { patch } from './patch.js';
import { filterPaths, removePaths } from './paths.js';

export const JSON_DOCUMENTS: BuiltinTable = {
  'json.filter': (_, object, paths) => filterPaths(object, paths),
  'json.remove': (_, object, paths) => removePaths(object, paths),
  'json.patch': (_, document, operations) => patch(document, asArray(operations, 2)),
};
