/** Verifies a chain whose first certificate is the root that is trusted, and whose last is the leaf. */
import { X509Certificate } from 'node:crypto';
import { spendSteps } from '../../budget.js';
import { orComplain, spendOnSignature, STEPS_PER_KEY } from '../crypto/native.js';
import { EXTENSION, type Certificate } from './fields.js';

export interface Demands {
  /** In milliseconds since 1970. */
  time: number;
  dnsName?: string | undefined;
  /** Go's numbers of extended key usages, of which the whole chain must allow one. */
  purposes: number[];
}

const ANY_PURPOSE = 0;
const SIGNS_CERTIFICATES = 32;
/** Those by MD2, MD5, SHA-1 and DSA. */
const WEAK_SIGNATURES = [1, 2, 3, 7, 8, 9];

/** From the leaf to the root. Undefined where there is no such chain. */
export function verifiedChain(
  certificates: Certificate[],
  demands: Demands,
): Certificate[] | undefined {
  const [root, ...others] = certificates;
  const leaf = others.pop();
  if (!root || !leaf) return undefined;

  const chain = [leaf];
  for (let last = leaf; last.Raw !== root.Raw;) {
    const issuer = [root, ...others].find(
      (each) => !chain.includes(each) && hasIssued(each, last, chain.length - 1),
    );
    if (!issuer) return undefined;
    chain.push((last = issuer));
  }

  const { time, dnsName, purposes } = demands;
  const isValid =
    chain.every(
      (each) =>
        isUnderstood(each) &&
        Date.parse(each.NotBefore) <= time &&
        time <= Date.parse(each.NotAfter),
    ) &&
    purposes.some((purpose) => chain.every((each) => allows(each, purpose))) &&
    (!dnsName || isFor(leaf, dnsName));
  return isValid ? chain : undefined;
}

function nativeOf({ Raw }: Certificate): X509Certificate {
  spendSteps(STEPS_PER_KEY);
  return orComplain('x509', () => new X509Certificate(Buffer.from(Raw, 'base64')));
}

function hasIssued(issuer: Certificate, issued: Certificate, intermediates: number): boolean {
  spendSteps(10);
  const mayIssue =
    issuer.IsCA &&
    (issuer.KeyUsage === 0 || (issuer.KeyUsage & SIGNS_CERTIFICATES) !== 0) &&
    (issuer.MaxPathLen < 0 || intermediates <= issuer.MaxPathLen);
  if (!mayIssue || issuer.RawSubject !== issued.RawIssuer) return false;
  if (WEAK_SIGNATURES.includes(issued.SignatureAlgorithm)) return false;
  const [authority, certificate] = [nativeOf(issuer), nativeOf(issued)];
  const key = orComplain('x509', () => authority.publicKey);
  spendOnSignature(key);
  return orComplain('x509', () => certificate.verify(key));
}

/** Name constraints are not checked here, so a certificate that has them is not trusted. */
function isUnderstood({ Extensions }: Certificate): boolean {
  return (Extensions ?? []).every(({ Id, Critical }) => {
    const oid = Id.join('.');
    return (
      oid !== EXTENSION.nameConstraints && (!Critical || Object.values(EXTENSION).includes(oid))
    );
  });
}

function allows(
  { ExtKeyUsage: known, UnknownExtKeyUsage: unknown }: Certificate,
  purpose: number,
): boolean {
  if (purpose === ANY_PURPOSE || (!known && !unknown)) return true;
  return known?.some((each) => each === purpose || each === ANY_PURPOSE) ?? false;
}

function isFor({ DNSNames, IPAddresses }: Certificate, name: string): boolean {
  const host = name.toLowerCase().replace(/\.$/, '');
  const wildcard = host.replace(/^[^.]+/, '*');
  if (IPAddresses?.includes(host)) return true;
  return DNSNames?.some((each) => [host, wildcard].includes(each.toLowerCase())) ?? false;
}
