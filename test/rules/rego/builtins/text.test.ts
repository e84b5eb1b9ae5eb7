import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toJson } from '../../../../shared/rules/rego/index.js';
import { evaluate, gives, refuses } from './support.js';

describe('strings', () => {
  gives(String.raw`
    [substring("a😀bc", 1, 2), substring("abc", 1, -1), substring("abc", 9, 1)] => ["😀b", "bc", ""]
    [indexof("😀ab", "b"), indexof("a", "z"), indexof_n("😀aaa", "aa")] => [2, -1, [1, 2]]
    [upper("straße"), lower("İΣ"), strings.reverse("a😀")] => ["STRAßE", "iσ", "😀a"]
    [split("a😀", ""), split("", ","), concat("-", {"b", "a"})] => [["a", "😀"], [""], "a-b"]
    [replace("a.b", ".", "$&"), strings.replace_n({"a": "b", "b": "c"}, "ab")] => ["a$&b", "bc"]
    [trim("😀a😁", "😀"), trim_space("\u0085a\ufeff"), trim_suffix("ab", "")] => ["a😁", "a\ufeff", "ab"]
    [strings.any_prefix_match(["ab", "c"], {"aa", "a"}), strings.any_suffix_match(["ab", "c"], "a")] => [true, false]
    [format_int(-255.9, 16), strings.count("aaaa", "aa")] => ["-ff", 2]
    sprintf("%5d|%-4s|%06.2f|%.0f|%x|%q|%%", [42, "é", -1.005, 2.5, "hi", "a\n"]) => "   42|é   |-01.00|2|6869|\"a\\n\"|%"
    sprintf("%v %v %v", [{"a": {1}}, 1234567.5, 36893488147419103232]) => "{\"a\": {1}} 1.2345675e+06 36893488147419103232"
    [sprintf("%d %d", ["a"]), sprintf("%[2]v", [1, 2]), sprintf("", [1])] => ["%!d(string=a) %!d(MISSING)", "2", "%!(EXTRA int=1)"]
    strings.render_template("{{range $i, $h := .hotels -}} {{if $i}}, {{end}}{{$h.name}}{{end}} {{.x}}", {"hotels": [{"name": "A"}, {"name": "B"}]}) => "A, B <undefined>"
    strings.render_template("{{if eq .n \"1\"}}one{{else if .n}}{{.n | printf \"%s!\"}}{{end}}", {"n": 2}) => "2!"
  `);
  refuses(String.raw`
    indexof("a", "") => builtin: empty search character
    substring("a", -1, 1) => builtin: negative offset
    strings.render_template("{{if .a}}", {}) => builtin: unexpected EOF
  `);
});

describe('patterns', () => {
  gives(String.raw`
    [regex.match("(?i)^é\\d$", "É1"), regex.is_valid("(?=a)"), re_match("b", "abc")] => [true, false, true]
    [regex.split("a*", "béaac"), regex.find_n("a*", "baac", -1)] => [["b", "é", "c"], ["", "aa", ""]]
    regex.find_all_string_submatch_n("(a)|b", "abab", 2) => [["a", "a"], ["b", ""]]
    regex.replace("MAD-1", "(?P<code>[A-Z]+)-(\\d)", "$2 $code $$ $2x") => "1 MAD $ "
    regex.template_match("a.{[0-9]{2}}", "a.12", "{", "}") => true
    [regex.globs_match("a[0-9]+", ".5*7"), regex.globs_match("a*", "b*")] => [true, false]
    [glob.match("*.es", [], "a.b.es"), glob.match("**.es", [], "a.b.es"), glob.match("*", null, "a.b")] => [false, true, true]
    [glob.match("{a,b*}:[!0-9]?", [":"], "bx:yz"), glob.match(glob.quote_meta("*("), [], "*(")] => [true, true]
  `);
  refuses(String.raw`
    regex.match("(", "") => builtin: missing closing )
    glob.match("[a", [], "") => builtin: unexpected end of input
  `);
});

describe('encodings', () => {
  gives(String.raw`
    [base64.encode("é?>"), base64url.encode("é?>"), base64url.encode_no_pad("é?>")] => ["w6k/Pg==", "w6k_Pg==", "w6k_Pg"]
    [base64.decode("aG\nk="), base64url.decode("aGk"), base64.is_valid("aGk")] => ["hi", "hi", false]
    [hex.encode(base64.decode("/8OpgA==")), count(hex.decode("ffc3a9"))] => ["ffc3a980", 2]
    urlquery.encode_object({"b": {"é", "~ *"}, "a": "="}) => "a=%3D&b=~+%2A&b=%C3%A9"
    urlquery.decode_object("a=1&a=%C3%A9+x&b&c==") => {"a": ["1", "é x"], "b": [""], "c": ["="]}
    uri.parse("HTTPS://u@[::1]:8/a%2Fb?q#%20") => {"scheme": "https", "hostname": "::1", "port": "8", "path": "/a/b", "raw_path": "/a%2Fb", "raw_query": "q", "fragment": " "}
    json.marshal({"b": {2, 1}, 1: "<"}) => "{\"1\":\"\\u003c\",\"b\":[1,2]}"
    json.marshal_with_options(["\t"], {"prefix": ">", "indent": " "}) => ">[\n> \"\\t\"\n>]"
    yaml.unmarshal("a: &x {n: 010, d: 2030-01-01}\nb: {<<: *x, d: 'no', e: no}") => {"a": {"false": 8, "d": "2030-01-01"}, "b": {"false": 8, "d": "no", "e": false}}
    yaml.marshal({"a10": ["yes"], "a9": "a: b"}) => "a9: 'a: b'\na10:\n- \"yes\"\n"
    uuid.parse("{C232AB00-9414-11EC-B3C8-9F6BDECED846}").time => 1645557742000000000
    uuid.parse("no") => undefined
  `);
  refuses(String.raw`
    base64.decode("aGk=a") => builtin: illegal base64 data at input byte 4
    urlquery.decode("%4") => builtin: invalid URL escape
    yaml.unmarshal("a: [") => builtin: yaml: line 1
  `);

  it('carries any bytes through a string', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (array) => {
        const bytes = Buffer.from(array);
        const again = 'urlquery.decode(urlquery.encode(hex.decode(input)))';
        expect(evaluate(`base64.encode(${again})`, bytes.toString('hex'))).toBe(
          bytes.toString('base64'),
        );
      }),
      { seed: 1 },
    );
  });

  it('reads back the YAML that it writes', () => {
    const word = fc.constantFrom(
      'y',
      '~',
      '1e3',
      '0x1',
      '<<',
      ' a',
      'a\n b',
      '#',
      '- a',
      '',
      '.inf',
    );
    const document = fc.dictionary(word, fc.array(fc.oneof(word, fc.string(), fc.integer())));
    fc.assert(
      fc.property(document, (value) => {
        expect(toJson(evaluate('yaml.unmarshal(yaml.marshal(input))', value)!)).toEqual({
          ...value,
        });
      }),
      { seed: 1 },
    );
  });
});

describe('time', () => {
  gives(String.raw`
    time.parse_rfc3339_ns("2027-03-28T02:30:00.000000001+01:00") => 1806197400000000001
    time.parse_ns("Jan _2 2006 3:04PM", "feb  3 1969 12:15AM") => -28683900000000000
    time.format([1806197400120000000, "Europe/Madrid", "Mon 002 15:04:05.999 MST -07:00"]) => "Sun 087 03:30:00.12 CEST +02:00"
    [time.format(-1), time.format([0, "Asia/Kabul", "MST"])] => ["1969-12-31T23:59:59.999999999Z", "+0430"]
    [time.date([0, "America/Lima"]), time.clock([0, "America/Lima"]), time.weekday(0)] => [[1969, 12, 31], [19, 0, 0], "Thursday"]
    time.date(time.add_date(time.parse_ns("2006-01-02", "2027-01-31"), 0, 1, 0)) => [2027, 3, 3]
    time.diff(time.parse_ns("2006-01-02", "2028-03-01"), time.parse_ns("2006-01-02", "2027-02-02")) => [1, 0, 27, 0, 0, 0]
    [time.parse_duration_ns("-1.5h30s"), time.parse_duration_ns("1d")] => [-5430000000000, 86400000000000]
  `);
  refuses(String.raw`
    time.parse_rfc3339_ns("2027-02-29T00:00:00Z") => builtin: day out of range
    time.parse_rfc3339_ns("2027-02-01") => builtin: cannot parse "" as "T"
    time.parse_ns("2006", "2263") => builtin: time outside of valid range
    time.date([0, "Mars/Base"]) => builtin: unknown time zone
    time.parse_duration_ns("5") => builtin: missing unit
  `);

  it('takes the time and chance from the evaluation, and holds them steady within it', () => {
    let draws = 0;
    const options = { now: () => 5n, random: () => (++draws % 7) / 7 };
    const expression = `[time.now_ns(), rand.intn("a", 7), rand.intn("a", 7), rand.intn("b", 7),
      uuid.parse(uuid.rfc4122("a")), uuid.rfc4122("a") == uuid.rfc4122("a")]`;
    expect(toJson(evaluate(expression, undefined, options)!)).toEqual([
      5,
      1,
      1,
      2,
      { variant: 'RFC4122', version: 4 },
      true,
    ]);
  });
});

describe('networks', () => {
  gives(String.raw`
    [net.cidr_contains("10.0.0.0/8", "::ffff:10.1.2.3"), net.cidr_contains("10.0.0.0/16", "10.0.0.0/8"), net.cidr_contains("::/0", "10.0.0.1")] => [true, false, false]
    [net.cidr_intersects("10.0.0.0/16", "10.0.0.0/8"), net.cidr_is_valid("10.0.0.01/8")] => [true, false]
    net.cidr_expand("2001:db8:0:0:1::1/127") => {"2001:db8:0:0:1::", "2001:db8::1:0:0:1"}
    net.cidr_merge(["10.0.1.0/24", "10.0.2.0/23", "10.0.0.9/24", "10.0.5.0/24"]) => {"10.0.0.0/22", "10.0.5.0/24"}
    net.cidr_contains_matches({"lan": "10.0.0.0/8"}, [["10.0.0.1", "a"], "11.0.0.1"]) => {["lan", 0]}
  `);
  refuses(String.raw`
    net.cidr_contains("10.0.0.0/33", "10.0.0.1") => builtin: invalid CIDR address
  `);
});
