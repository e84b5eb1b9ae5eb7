import type { BuiltinTable } from '../../builtin.js';
import { BuiltinError } from '../../errors.js';
import { fromJson, isArray, RegoObject, stringifyJson, type Value } from '../../values/index.js';
import { readJson } from '../encodings/json.js';
import { attempt } from '../support/operands.js';
import { Schema } from './schema.js';
import { Validator } from './validate.js';

/** JSON text, or a value as JSON has it: without sets, and with strings for keys. */
function documentOf(operand: Value): Value {
  if (operand instanceof RegoObject || isArray(operand)) return readJson(stringifyJson(operand));
  if (typeof operand !== 'string') throw new BuiltinError('wrong type, expected string or object');
  const document = attempt(() => readJson(operand));
  if (document instanceof BuiltinError) throw new BuiltinError('invalid JSON string');
  return document;
}

export const JSON_SCHEMAS: BuiltinTable = {
  'json.verify_schema'(context, operand) {
    const schema = attempt(() => new Schema(context, documentOf(operand)));
    return schema instanceof BuiltinError ? [false, `jsonschema: ${schema.message}`] : [true, null];
  },

  'json.match_schema'(context, document, operand) {
    const [value, schema] = [documentOf(document), new Schema(context, documentOf(operand))];
    const violations = new Validator(context, schema).validate(schema.root, value);
    const errors = violations.map((each) => ({ ...each, error: `${each.field}: ${each.desc}` }));
    return [errors.length === 0, fromJson(errors)];
  },
};
