import { createHmac, generateKeyPairSync, X509Certificate } from 'node:crypto';
import { jwtVerify, SignJWT } from 'jose';
import { describe, expect, it } from 'vitest';
import { toJson } from '../../../../shared/rules/rego/index.js';
import { DESK, ROOT, SIGNED_BY_DESK } from './certificates.js';
import { evaluate, gives, refuses } from './support.js';

const answer = (expression: string, input: unknown, seconds = 1000) =>
  toJson(evaluate(expression, input, { now: () => BigInt(seconds) * 10n ** 9n })!);

const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
const PAIRS = {
  RS256: rsa,
  PS512: rsa,
  ES384: generateKeyPairSync('ec', { namedCurve: 'P-384' }),
  EdDSA: generateKeyPairSync('ed25519'),
};
const pem = rsa.publicKey.export({ format: 'pem', type: 'spki' }) as string;
const encoded = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');

function signedWith(secret: string, claims: object, header: object = { alg: 'HS256' }) {
  const message = `${encoded(header)}.${encoded(claims)}`;
  return `${message}.${createHmac('sha256', secret).update(message).digest('base64url')}`;
}

describe('hashes', () => {
  gives(String.raw`
    crypto.sha256("abc") => "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"
    crypto.md5(hex.decode("ff")) => "00594fd4f42ba43fc1ca0427a0576295"
    crypto.hmac.md5("what do ya want for nothing?", "Jefe") => "750c783e6ab0b503eaa86e310a5db738"
    [crypto.hmac.equal("a", "a"), crypto.hmac.equal("a", "ab")] => [true, false]
  `);
});

describe('tokens', () => {
  gives(String.raw`
    io.jwt.decode("eyJhbGciOiJub25lIn0.eyJhIjoxfQ._w") => [{"alg": "none"}, {"a": 1}, "ff"]
  `);
  refuses(String.raw`
    io.jwt.decode("a.b") => builtin: must have 3 sections, found 2
    io.jwt.decode_verify("e30.e30.", {}) => builtin: no key constraint
    io.jwt.decode_verify("e30.e30.", {"secret": "s", "audience": "a"}) => builtin: unknown token validation constraint
  `);

  it.each(Object.entries(PAIRS))(
    'agrees with jose on %s',
    async (alg, { publicKey, privateKey }) => {
      const token = await new SignJWT({ sub: 'crew' }).setProtectedHeader({ alg }).sign(privateKey);
      const forged = token.replace(/\..*\./, `.${encoded({ sub: 'admin' })}.`);
      const keys = JSON.stringify({ keys: [publicKey.export({ format: 'jwk' })] });
      const verify = `io.jwt.verify_${alg.toLowerCase()}(input[0], input[1])`;
      expect([answer(verify, [token, keys]), answer(verify, [forged, keys])]).toEqual([
        true,
        false,
      ]);

      const jwk = privateKey.export({ format: 'jwk' });
      const ours = answer('io.jwt.encode_sign(input[0], {"sub": "crew"}, input[1])', [
        { alg },
        jwk,
      ]);
      expect((await jwtVerify(ours as string, publicKey)).payload).toEqual({ sub: 'crew' });
    },
  );

  const secret = 'shared';
  it.each<[string, string, object, boolean]>([
    [
      'all is in order',
      signedWith(secret, { iss: 'i', aud: ['a'], nbf: 1000, exp: 1001 }),
      { secret, iss: 'i', aud: 'a' },
      true,
    ],
    ['it has just expired', signedWith(secret, { exp: 1000 }), { secret }, false],
    ['an earlier time is given', signedWith(secret, { exp: 1000 }), { secret, time: 5 }, true],
    ['it is not yet valid', signedWith(secret, { nbf: 1001 }), { secret }, false],
    ['the issuer is missing', signedWith(secret, {}), { secret, iss: 'i' }, false],
    ['the audience is missing', signedWith(secret, {}), { secret, aud: 'a' }, false],
    ['its audience is not asked for', signedWith(secret, { aud: 'a' }), { secret }, false],
    ['the secret is another', signedWith('guess', {}), { secret }, false],
    ['another algorithm is asked for', signedWith(secret, {}), { secret, alg: 'HS512' }, false],
    ['it is unsigned', `${encoded({ alg: 'none' })}.e30.`, { secret }, false],
    ['a public key was used as a secret', signedWith(pem, {}), { cert: pem }, false],
    [
      'a critical header is unknown',
      signedWith(secret, {}, { alg: 'HS256', crit: ['x'], x: 1 }),
      { secret },
      false,
    ],
  ])('decides on a token where %s', (_, token, constraints, isValid) => {
    expect(answer('io.jwt.decode_verify(input[0], input[1])[0]', [token, constraints])).toBe(
      isValid,
    );
  });
});

describe('certificates', () => {
  const issued = Date.parse(new X509Certificate(DESK).validFrom) / 1000 + 60;
  const KeyUsages = ['KeyUsageClientAuth'];

  it('reads one from PEM and from DER in base64', () => {
    for (const text of [DESK, new X509Certificate(DESK).raw.toString('base64')]) {
      expect(answer('crypto.x509.parse_certificates(input)[0]', text)).toMatchObject({
        Subject: { CommonName: 'desk' },
        Issuer: { Organization: ['Example Air'] },
        SerialNumber: 7,
        URIStrings: ['spiffe://air.example/desk'],
        ExtKeyUsage: [2],
        IsCA: false,
      });
    }
  });

  it.each<[string, string, object, boolean]>([
    ['all is in order', ROOT + DESK, { KeyUsages, DNSName: 'mad.air.example' }, true],
    ['the name is another', ROOT + DESK, { KeyUsages, DNSName: 'a.mad.air.example' }, false],
    ['the purpose is another', ROOT + DESK, {}, false],
    ['it is not yet valid', ROOT + DESK, { KeyUsages, CurrentTime: 0 }, false],
    ['the root is another', SIGNED_BY_DESK + DESK, { KeyUsages }, false],
    ['a signer is no authority', ROOT + DESK + SIGNED_BY_DESK, { KeyUsages }, false],
  ])('decides on a chain where %s', (_, chain, options, isValid) => {
    const verify = 'crypto.x509.parse_and_verify_certificates_with_options(input[0], input[1])[0]';
    expect(answer(verify, [chain, options], issued)).toBe(isValid);
  });

  it('gives a private key as a JWK', () => {
    const key = rsa.privateKey.export({ format: 'pem', type: 'pkcs1' });
    expect(answer('crypto.x509.parse_rsa_private_key(input)', key)).toEqual(
      rsa.privateKey.export({ format: 'jwk' }),
    );
  });
});
