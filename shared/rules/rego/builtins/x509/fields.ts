/** Certificates and requests, with the names and numbers of Go's crypto/x509. An empty list is null. */
import { formatAddress } from '../net/addresses.js';
import { Element, malformed } from './der.js';

export const EXTENSION = {
  subjectKeyId: '2.5.29.14',
  keyUsage: '2.5.29.15',
  alternativeNames: '2.5.29.17',
  basicConstraints: '2.5.29.19',
  nameConstraints: '2.5.29.30',
  authorityKeyId: '2.5.29.35',
  extendedKeyUsage: '2.5.29.37',
};
const REQUESTED_EXTENSIONS = '1.2.840.113549.1.9.14';

/** Go numbers each by its place in these lists. */
const KEY_ALGORITHMS = [
  '',
  '1.2.840.113549.1.1.1',
  '1.2.840.10040.4.1',
  '1.2.840.10045.2.1',
  '1.3.101.112',
];
const SIGNATURE_ALGORITHMS = [
  '',
  ...[2, 4, 5, 11, 12, 13].map((arc) => `1.2.840.113549.1.1.${arc}`),
  '1.2.840.10040.4.3',
  '2.16.840.1.101.3.4.3.2',
  ...['1', '3.2', '3.3', '3.4'].map((arcs) => `1.2.840.10045.4.${arcs}`),
  ...['', '', ''],
  '1.3.101.112',
];
const KEY_PURPOSES = [
  '2.5.29.37.0',
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((arc) => `1.3.6.1.5.5.7.3.${arc}`),
];

const TAG = { boolean: 0x01, integer: 0x02, version: 0xa0, extensions: 0xa3, keyId: 0x80 };
const NAME_TAG = { email: 0x81, dns: 0x82, uri: 0x86, address: 0x87 };

const base64 = (bytes: Buffer): string => bytes.toString('base64');
const orNull = <Item>(items: Item[]): Item[] | null => (items.length > 0 ? items : null);
const numberIn = (known: string[], algorithm: Element): number =>
  Math.max(known.indexOf(algorithm.child(0).oid()), 0);

function nameOf(name: Element) {
  const attributes = name.children().flatMap((set) => set.children());
  const valuesOf = (arc: number): string[] =>
    attributes
      .filter((each) => each.child(0).oid() === `2.5.4.${arc}`)
      .map((each) => each.child(1).text());
  return {
    CommonName: valuesOf(3).at(-1) ?? '',
    SerialNumber: valuesOf(5).at(-1) ?? '',
    Country: orNull(valuesOf(6)),
    Locality: orNull(valuesOf(7)),
    Province: orNull(valuesOf(8)),
    StreetAddress: orNull(valuesOf(9)),
    Organization: orNull(valuesOf(10)),
    OrganizationalUnit: orNull(valuesOf(11)),
    PostalCode: orNull(valuesOf(17)),
    Names: orNull(
      attributes.map((each) => ({ Type: each.child(0).arcs(), Value: each.child(1).text() })),
    ),
    ExtraNames: null,
  };
}

function addressOf({ content }: Element): string {
  if (content.length !== 4 && content.length !== 16) malformed();
  return formatAddress(content.length === 4 ? 32 : 128, BigInt(`0x${content.toString('hex')}`));
}

function valueOf(extensions: Element[], oid: string): Element | undefined {
  const extension = extensions.find((each) => each.child(0).oid() === oid);
  return extension && Element.in(extension.child(-1).content);
}

/** What a certificate and a request both have. */
function sharedFields(whole: Element, subject: Element, key: Element, extensions: Element[]) {
  const names = valueOf(extensions, EXTENSION.alternativeNames)?.children() ?? [];
  const tagged = (tag: number): Element[] => names.filter((name) => name.tag === tag);
  const texts = (tag: number): string[] | null => orNull(tagged(tag).map((name) => name.text()));
  return {
    Raw: base64(whole.raw),
    RawSubject: base64(subject.raw),
    RawSubjectPublicKeyInfo: base64(key.raw),
    Subject: nameOf(subject),
    PublicKeyAlgorithm: numberIn(KEY_ALGORITHMS, key.child(0)),
    SignatureAlgorithm: numberIn(SIGNATURE_ALGORITHMS, whole.child(1)),
    Signature: base64(whole.child(2).content.subarray(1)),
    DNSNames: texts(NAME_TAG.dns),
    EmailAddresses: texts(NAME_TAG.email),
    IPAddresses: orNull(tagged(NAME_TAG.address).map(addressOf)),
    URIStrings: texts(NAME_TAG.uri),
    Extensions: orNull(
      extensions.map((each) => ({
        Id: each.child(0).arcs(),
        Critical: isSet(each.child(1)),
        Value: base64(each.child(-1).content),
      })),
    ),
  };
}

const isSet = (flag: Element | undefined): boolean =>
  flag?.tag === TAG.boolean && flag.content[0] !== 0;

/** The first bit of the string is the lowest of the number. */
function keyUsageOf(bits: Element | undefined): number {
  const pair = ((bits?.content[1] ?? 0) << 8) | (bits?.content[2] ?? 0);
  return parseInt(Array.from(pair.toString(2).padStart(16, '0')).reverse().join(''), 2);
}

export type Certificate = ReturnType<typeof certificateOf>;

function certificateOf(whole: Element) {
  const signed = whole.child(0);
  const isVersioned = signed.child(0).tag === TAG.version;
  const field = (index: number): Element => signed.child(index + Number(isVersioned));
  const extensions =
    signed
      .children()
      .find(({ tag }) => tag === TAG.extensions)
      ?.child(0)
      .children() ?? [];
  const constraints = valueOf(extensions, EXTENSION.basicConstraints)?.children();
  const pathLength = constraints?.find(({ tag }) => tag === TAG.integer)?.integer() ?? -1n;
  const purposes = valueOf(extensions, EXTENSION.extendedKeyUsage)?.children() ?? [];
  const subjectKey = valueOf(extensions, EXTENSION.subjectKeyId);
  const authorityKey = valueOf(extensions, EXTENSION.authorityKeyId)
    ?.children()
    .find(({ tag }) => tag === TAG.keyId);
  return {
    ...sharedFields(whole, field(4), field(5), extensions),
    RawTBSCertificate: base64(signed.raw),
    RawIssuer: base64(field(2).raw),
    Version: isVersioned ? signed.child(0).child(0).integer() + 1n : 1,
    SerialNumber: field(0).integer(),
    Issuer: nameOf(field(2)),
    NotBefore: field(3).child(0).time(),
    NotAfter: field(3).child(1).time(),
    KeyUsage: keyUsageOf(valueOf(extensions, EXTENSION.keyUsage)),
    ExtKeyUsage: orNull(
      purposes.map((each) => KEY_PURPOSES.indexOf(each.oid())).filter((place) => place >= 0),
    ),
    UnknownExtKeyUsage: orNull(
      purposes.filter((each) => !KEY_PURPOSES.includes(each.oid())).map((each) => each.arcs()),
    ),
    BasicConstraintsValid: constraints !== undefined,
    IsCA: isSet(constraints?.[0]),
    MaxPathLen: constraints ? pathLength : 0n,
    MaxPathLenZero: pathLength === 0n,
    SubjectKeyId: subjectKey ? base64(subjectKey.content) : null,
    AuthorityKeyId: authorityKey ? base64(authorityKey.content) : null,
  };
}

export function certificatesIn(der: Buffer): Certificate[] {
  return Element.allIn(der).map(certificateOf);
}

export function requestIn(der: Buffer): object {
  const whole = Element.in(der);
  const signed = whole.child(0);
  const requested = signed
    .children()[3]
    ?.children()
    .find((each) => each.child(0).oid() === REQUESTED_EXTENSIONS);
  return {
    ...sharedFields(
      whole,
      signed.child(1),
      signed.child(2),
      requested?.child(1).child(0).children() ?? [],
    ),
    RawTBSCertificateRequest: base64(signed.raw),
    Version: signed.child(0).integer(),
  };
}
