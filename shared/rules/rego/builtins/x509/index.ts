import { createPrivateKey } from 'node:crypto';
import { spendSteps } from '../../budget.js';
import type { BuiltinContext, BuiltinTable } from '../../builtin.js';
import { BuiltinError } from '../../errors.js';
import {
  fromJson,
  isNumber,
  RegoObject,
  toDouble,
  toText,
  type Value,
} from '../../values/index.js';
import { orComplain, STEPS_PER_KEY } from '../crypto/native.js';
import { pemBlocksIn } from '../crypto/pem.js';
import { fromBase64 } from '../encodings/base64.js';
import { asObject, asString, attempt, itemsOf, ofString } from '../support/operands.js';
import { verifiedChain, type Demands } from './chain.js';
import { certificatesIn, requestIn } from './fields.js';

/** In the order of Go's numbers for them. */
const PURPOSES = [
  'Any',
  'ServerAuth',
  'ClientAuth',
  'CodeSigning',
  'EmailProtection',
  'IPSECEndSystem',
  'IPSECTunnel',
  'IPSECUser',
  'TimeStamping',
  'OCSPSigning',
].map((name) => `KeyUsage${name}`);

function fail(cause: string): never {
  throw new BuiltinError(cause);
}

/** PEM as it is, and anything else from base64, which holds PEM or DER. */
function unwrapped(text: string): Buffer {
  return Buffer.from(text.startsWith('-----BEGIN') ? text : fromBase64(text));
}

function derIn(text: string, label: string): Buffer {
  const bytes = unwrapped(text);
  const pem = bytes.toString('latin1');
  if (!pem.startsWith('-----BEGIN')) return bytes;
  const blocks = pemBlocksIn(pem);
  if (blocks.length === 0) fail('invalid PEM-encoded data');
  const other = blocks.find((block) => block.label !== label);
  if (other) fail(`PEM block type is '${other.label}', expected ${label}`);
  return Buffer.concat(blocks.map((block) => block.bytes));
}

function demandsOf(context: BuiltinContext, options: RegoObject): Demands {
  for (const key of options.keys()) {
    if (['DNSName', 'CurrentTime', 'KeyUsages', 'MaxConstraintComparisons'].includes(key as string))
      continue;
    fail(`invalid key option ${toText(key)}`);
  }
  const [dnsName = '', time, usages = []] = ['DNSName', 'CurrentTime', 'KeyUsages'].map((key) =>
    options.get(key),
  );
  if (typeof dnsName !== 'string') fail("'DNSName' should be a string");
  if (time !== undefined && !isNumber(time)) fail("'CurrentTime' should be a number");
  const purposes = (itemsOf(usages) ?? fail("'KeyUsages' should be an Array or Set")).map(
    (usage) =>
      PURPOSES.includes(usage as string)
        ? PURPOSES.indexOf(usage as string)
        : fail(`invalid entries for 'KeyUsages' found: ${toText(usage)}`),
  );
  return {
    dnsName,
    time: (time === undefined ? Number(context.now()) : toDouble(time)) / 1e6,
    purposes: purposes.length > 0 ? purposes : [PURPOSES.indexOf('KeyUsageServerAuth')],
  };
}

function parseAndVerify(
  context: BuiltinContext,
  operand: Value,
  options: Value = new RegoObject(),
): Value {
  const [text, demands] = [asString(operand, 1), demandsOf(context, asObject(options, 2))];
  const chain = attempt(() => verifiedChain(certificatesIn(derIn(text, 'CERTIFICATE')), demands));
  return Array.isArray(chain) ? [true, fromJson(chain)] : [false, []];
}

export const CERTIFICATES: BuiltinTable = {
  'crypto.x509.parse_certificates': ofString((text) =>
    fromJson(certificatesIn(derIn(text, 'CERTIFICATE'))),
  ),
  'crypto.x509.parse_certificate_request': ofString((text) =>
    fromJson(requestIn(derIn(text, 'CERTIFICATE REQUEST'))),
  ),
  'crypto.x509.parse_and_verify_certificates': parseAndVerify,
  'crypto.x509.parse_and_verify_certificates_with_options': parseAndVerify,

  'crypto.x509.parse_rsa_private_key': ofString((text) => {
    if (text === '') fail('input PEM data was empty');
    const block = pemBlocksIn(unwrapped(text).toString('latin1')).find(({ label }) =>
      /^(RSA |EC )?PRIVATE KEY$/.test(label),
    );
    if (!block) return null;
    spendSteps(STEPS_PER_KEY);
    const type = block.label.startsWith('RSA')
      ? 'pkcs1'
      : block.label.startsWith('EC')
        ? 'sec1'
        : 'pkcs8';
    return fromJson(
      orComplain('invalid private key', () =>
        createPrivateKey({ key: block.bytes, format: 'der', type }).export({ format: 'jwk' }),
      ),
    );
  }),
};
