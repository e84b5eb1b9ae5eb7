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
  ...because("this evaluator does not run Go's templates. Use sprintf or a template string", [
    'strings.render_template',
  ]),
  ...because('this evaluator does not read JSON Schema', [
    'json.match_schema',
    'json.verify_schema',
  ]),
  ...because("its result is a structure of Go's crypto library", [
    'crypto.parse_private_keys',
    'crypto.x509.parse_and_verify_certificates',
    'crypto.x509.parse_and_verify_certificates_with_options',
    'crypto.x509.parse_certificate_request',
    'crypto.x509.parse_certificates',
    'crypto.x509.parse_keypair',
    'crypto.x509.parse_rsa_private_key',
  ]),
};
