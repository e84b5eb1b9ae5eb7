const because = (reason: string, names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, reason]));

/** OPA's built-ins that a policy cannot call here, each with the reason. It imports nothing. */
export const LEFT_OUT: Readonly<Record<string, string>> = {
  ...because('a policy cannot reach the network. Pass the facts in as input or data', [
    'http.send',
    'net.lookup_ip_addr',
  ]),
  ...because('it serves only http.send, and a policy cannot reach the network', [
    'providers.aws.sign_req',
  ]),
  ...because("its result is the syntax tree of OPA's own parser", [
    'rego.parse_module',
    'graphql.parse',
    'graphql.parse_and_verify',
    'graphql.parse_query',
    'graphql.parse_schema',
  ]),
  ...because('this evaluator does not read GraphQL', [
    'graphql.is_valid',
    'graphql.schema_is_valid',
  ]),
  ...because('its result is a private key as Go holds it. Use crypto.x509.parse_rsa_private_key', [
    'crypto.parse_private_keys',
    'crypto.x509.parse_keypair',
  ]),
};
