import type { BuiltinTable } from '../../builtin.js';
import { bytesOf, textOf } from '../support/bytes.js';
import { acceptedBy, asObject, ofString } from '../support/operands.js';
import { fromBase64, fromBase64Url, padded, toBase64, toBase64Url } from './base64.js';
import { fromHex, toHex } from './hex.js';
import { readJson, writeJson, writeJsonWith } from './json.js';
import { parseUri } from './uri.js';
import { decodeComponent, decodeQuery, encodeComponent, encodeQuery } from './url-query.js';
import { readYaml, writeYaml } from './yaml.js';

const isUri = acceptedBy(parseUri);

export const ENCODINGS: BuiltinTable = {
  'base64.encode': ofString((text) => toBase64(bytesOf(text))),
  'base64.decode': ofString((text) => textOf(fromBase64(text))),
  'base64.is_valid': acceptedBy(fromBase64),
  'base64url.encode': ofString((text) => padded(toBase64Url(bytesOf(text)))),
  'base64url.encode_no_pad': ofString((text) => toBase64Url(bytesOf(text))),
  'base64url.decode': ofString((text) => textOf(fromBase64Url(text))),

  'hex.encode': ofString((text) => toHex(bytesOf(text))),
  'hex.decode': ofString((text) => textOf(fromHex(text))),

  'urlquery.encode': ofString(encodeComponent),
  'urlquery.decode': ofString(decodeComponent),
  'urlquery.encode_object': (_, object) => encodeQuery(asObject(object, 1)),
  'urlquery.decode_object': ofString(decodeQuery),
  'uri.parse': ofString(parseUri),
  'uri.is_valid': (context, text) => text !== '' && isUri(context, text),

  'json.marshal': (_, value) => writeJson(value),
  'json.marshal_with_options': (_, value, options) => writeJsonWith(value, asObject(options, 2)),
  'json.unmarshal': ofString(readJson),
  'json.is_valid': acceptedBy(readJson),

  'yaml.marshal': (_, value) => writeYaml(value),
  'yaml.unmarshal': ofString(readYaml),
  'yaml.is_valid': acceptedBy(readYaml),
};
