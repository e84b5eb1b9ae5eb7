/** What the checks know of the built-ins, without loading any of them. */
import { SIGNATURE_TABLE } from './signature-table.js';
import { parseType, type Type } from './types.js';

export interface Signature {
  readonly args: readonly Type[];
  readonly result: Type;
  /** The same arguments may give another answer in another evaluation. */
  readonly nondeterministic: boolean;
  /** Only version 0 has it. */
  readonly deprecated: boolean;
}

const NONDETERMINISTIC =
  /^(http\.send|io\.jwt\.(decode_verify|encode_sign.*)|net\.lookup_ip_addr|opa\.runtime|rand\.intn|time\.now_ns|uuid\.rfc4122)$/;
const DEPRECATED = /^(all|any|cast_.*|net\.cidr_overlap|re_match|set_diff)$/;

/** `print` has none, since it takes any number of arguments. */
export function signatureOf(name: string): Signature | undefined {
  if (!Object.hasOwn(SIGNATURE_TABLE, name)) return undefined;
  const [args = '', result = ''] = (SIGNATURE_TABLE[name] ?? '').slice(1).split(') ');
  return {
    args: args === '' ? [] : args.split(', ').map(parseType),
    result: parseType(result),
    nondeterministic: NONDETERMINISTIC.test(name),
    deprecated: DEPRECATED.test(name),
  };
}
