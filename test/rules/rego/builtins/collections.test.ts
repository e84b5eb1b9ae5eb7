import { describe } from 'vitest';
import { gives, refuses } from './support.js';

describe('aggregates, arrays and sets', () => {
  gives(String.raw`
    [count("né😀"), count({"a": 1}), count({1, 1.0})] => [3, 1, 1]
    [sum([0.1, 0.2]), sum([9007199254740991, 2]), product({1.5, 4}), product([])] => [0.3, 9007199254740993, 6, 1]
    [max([3, "a", null]), min({[1], 2})] => ["a", 2]
    max([]) => undefined
    sort(["b", 10, 9, null, "B"]) => [null, 9, 10, "B", "b"]
    [array.slice([1, 2, 3], -5, 2), array.slice([1, 2, 3], 2, 1), array.slice([1, 2], 0, -1)] => [[1, 2], [], []]
    array.flatten(array.concat([[1, [2]]], array.reverse([4, 3]))) => [1, [2], 3, 4]
    [union({{1}, {2}}), intersection({{1, 2}, {2, 3}}), intersection(set())] => [{1, 2}, {2}, set()]
    [all([]), any([1, true]), cast_array({2, 1}), set_diff({1, 2}, {2})] => [true, true, [1, 2], {1}]
  `);
  refuses(String.raw`
    sum(untyped(["1"])) => type: operand 1 must be array of numbers but got array containing string
    array.slice([1], 0.5, 1) => type: operand 2 must be integer number but got floating-point number
  `);
});

describe('objects and documents', () => {
  gives(String.raw`
    [object.get({"a": [{"b": null}]}, ["a", 0, "b"], 1), object.get({}, "__proto__", 1)] => [null, 1]
    [object.filter({"a": 1, 2: 3}, [2]), object.remove({"a": 1, "b": 2}, {"a": 0})] => [{2: 3}, {"b": 2}]
    object.union({"a": {"b": 1}, "c": {"d": 1}}, {"a": {"e": 2}, "c": 3}) => {"a": {"b": 1, "e": 2}, "c": 3}
    object.union_n([{"a": {"b": 1}}, {"a": {"x": 1}}, {"a": 0}, {"a": {"c": 1}}, {"a": {"d": 1}}]) => {"a": {"c": 1, "d": 1}}
    [object.subset({"a": {1, 2}, "b": 1}, {"a": {2}}), object.subset([1, 2, 3], [1, 3])] => [true, false]
    json.filter({"a": [{"b": 1, "c": 2}], "d/e": 3, "f": 4}, ["a/0/b", "/d~1e"]) => {"a": [{"b": 1}], "d/e": 3}
    json.remove({"a": [1, 2, 3], "s": {"x", "y"}}, {"a/1", ["s", "x"]}) => {"a": [1, 3], "s": {"y"}}
    json.patch({"a": [1]}, [{"op": "add", "path": "/a/-", "value": null}, {"op": "move", "from": "/a/0", "path": "/b"}]) => {"a": [null], "b": 1}
    json.patch({"s": {[1]}}, [{"op": "replace", "path": ["s", [1], 0], "value": 2}]) => {"s": {[2]}}
    graph.reachable({"a": ["b", "z"], "b": {"a"}, "c": []}, ["a"]) => {"a", "b"}
    graph.reachable_paths({"a": ["b", "c"], "b": ["c"], "c": ["a"]}, ["a"]) => {["a", "b", "c"], ["a", "c"]}
  `);
  refuses(String.raw`
    json.patch({"a": 1}, [{"op": "test", "path": "/a", "value": 2}]) => builtin: expected 2
    json.patch([1], [{"op": "remove", "path": "/00"}]) => builtin: leading zeros
    object.subset({1}, [1]) => type: must be of the same type
  `);
});

describe('JSON Schema', () => {
  gives(String.raw`
    json.match_schema({"n": 0.3}, {"properties": {"n": {"multipleOf": 0.1, "exclusiveMaximum": 1}}}) => [true, []]
    [e.error | e := json.match_schema({"a": [1, "x"], "z": 0}, {"required": ["b"], "additionalProperties": false, "properties": {"a": {"items": {"type": "integer"}}}})[1][_]] => ["(Root): b is required", "(Root): Additional property z is not allowed", "a.1: Invalid type. Expected: integer, given: string"]
    json.match_schema({"next": {"next": 1}}, {"type": "object", "properties": {"next": {"$ref": "#"}}})[1][0].field => "next.next"
    [json.match_schema({"d": d}, {"properties": {"d": {"format": "date"}}})[0] | d := ["2028-02-29", "2027-02-29"][_]] => [true, false]
    [json.match_schema(n, {"oneOf": [{"minimum": 2}, {"maximum": 3}]})[0] | n := ["1", "2"][_]] => [true, false]
    [json.verify_schema("{}"), json.verify_schema({"pattern": "("})] => [[true, null], [false, "jsonschema: pattern must be a valid regex"]]
  `);
  refuses(String.raw`
    json.match_schema({}, {"$ref": "other.json"}) => builtin: is not fetched
  `);
});

describe('numbers', () => {
  gives(String.raw`
    [round(-2.5), round(2.5), floor(-0.5), abs(-1.5), floor(12345678901234567.5)] => [-3, 3, -1, 1.5, 12345678901234567]
    [numbers.range(2, 0), numbers.range_step(0, 7, 3)] => [[2, 1, 0], [0, 3, 6]]
    [bits.lsh(1, 70), bits.rsh(-5, 1), bits.xor(6, -1), bits.negate(0)] => [1180591620717411303424, -3, -7, -1]
    [to_number("-1e3"), to_number(null), to_number(true)] => [-1000, 0, 1]
    [units.parse("250m"), units.parse("2M"), units.parse("1e3Ki"), units.parse("1E")] => [0.25, 2000000, 1024000, 1000000000000000000]
    [units.parse_bytes("1.1KiB"), units.parse_bytes("3mb")] => [1126, 3000000]
    [semver.compare("1.10.0", "1.9.0"), semver.compare("1.0.0-2", "1.0.0-10"), semver.compare("1.0.0-a", "1.0.0"), semver.compare("v1.0.0+a", "1.0.0")] => [1, -1, -1, 0]
  `);
  refuses(String.raw`
    to_number("") => builtin: invalid syntax
    to_number("NaN") => type: valid number string
    units.parse("5 K") => builtin: spaces not allowed
    semver.compare("1.0", "1.0.0") => builtin: not a valid SemVer
  `);
});

describe('where OPA 1.17 goes against its own documentation', () => {
  gives(String.raw`
    ceil(-0.5) => 0
    object.subset([1, 1], {1, 2}) => false
    [glob.match("?", [], ""), glob.match("a.**.b", [], "a.b")] => [false, false]
    regex.globs_match("a", "ab*") => true
    abs(-18446744073709551617) => 18446744073709551617
  `);
});
