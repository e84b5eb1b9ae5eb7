import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
// Loaded here, so that the first test's time is not spent on transforming all of Rego.
import '../../cli/commands/rego.js';
import { folderWith, nexa } from './support.js';

const POLICY = `package rooms

default allow := false

allow if {
	input.role == "crew"
	input.floor > 0
}

allow if input.role in data.roles.admins
`;

const TESTS = `package rooms

test_crew if allow with input as {"role": "crew", "floor": 2}

test_ground_floor if {
	floor := 0
	print("trying", floor)
	allow with input as {"role": "crew", "floor": floor}
}
`;

const rego = (...words: string[]) => nexa(['rego', ...words]);
const test = (files: Record<string, string>, ...words: string[]) =>
  rego('test', folderWith(files), ...words);

describe('rego check', () => {
  it('prints nothing for sound modules of both versions', async () => {
    const folder = folderWith({
      'a.rego': POLICY,
      'old/b.rego': 'package b\ndeny[m] { m := "x" }',
    });
    expect(await rego('check', folder)).toMatchObject({ exitCode: 0, stdout: '', stderr: '' });
  });

  it('names the place of an error, and exits with 1', async () => {
    const file = join(folderWith({ 'a.rego': 'package a\np if y' }), 'a.rego');
    const { exitCode, stderr } = await rego('check', file);
    expect(exitCode).toBe(1);
    expect(stderr).toContain(
      `${file}:2:6: rego_unsafe_var_error: var y is unsafe\n  p if y\n       ^`,
    );
    expect(JSON.parse((await rego('check', file, '--json')).stderr).errors).toMatchObject([
      { code: 'rego_unsafe_var_error', location: { file, row: 2, col: 6 } },
    ]);
  });

  it('heeds --strict and --ignore, and refuses a path that is not there', async () => {
    const folder = folderWith({ 'a.rego': 'package a\nimport data.b', 'draft_1/b.rego': '?' });
    expect((await rego('check', folder)).exitCode).toBe(1);
    expect((await rego('check', folder, '--ignore', 'draft_*')).exitCode).toBe(0);
    expect((await rego('check', folder, '--ignore', 'draft_*', '--strict')).exitCode).toBe(1);
    expect((await rego('check', join(folder, 'absent'))).exitCode).toBe(1);
  });
});

describe('rego eval', () => {
  it("prints OPA's shape, with every digit", async () => {
    const { stdout, json } = await nexa(['rego', 'eval', 'x := input.n', '-I', '--json'], {
      stdin: '{"n": 12345678901234567891}',
    });
    expect(stdout).toContain('"x": 12345678901234567891');
    expect(json().result[0].expressions).toEqual([
      { value: true, text: 'x := input.n', location: { row: 1, col: 1 } },
    ]);
  });

  it('places data by its folder or its prefix, and reads only data.* in a bundle', async () => {
    const folder = folderWith({ 'a/b/data.yaml': 'c: 1', 'a/more.json': { d: 2 } });
    const data = async (...words: string[]) =>
      (await rego('eval', 'data', '-f', 'raw', ...words)).json();
    expect(await data('-d', folder)).toEqual({ a: { b: { c: 1 }, d: 2 } });
    expect(await data('-b', folder)).toEqual({ a: { b: { c: 1 } } });
    expect(await data('-d', `x.y:${join(folder, 'a/more.json')}`)).toEqual({ x: { y: { d: 2 } } });
  });

  it.each([
    [{ 'a.json': '{"k": 1}', 'b.yaml': 'k: 2' }, 'sets data.k, which another file has set'],
    [{ 'a.json': '{"k": 1,\n' }, 'a.json: expected a key in double quotes at line 2'],
    [{ 'a.json': '[1]' }, 'must hold an object'],
  ])('refuses the data %j', async (files, message) => {
    const { exitCode, json } = await rego('eval', 'data', '-d', folderWith(files));
    expect([exitCode, json().errors[0].message]).toEqual([2, expect.stringContaining(message)]);
  });

  it.each<[string, (text: string) => string | Buffer]>([
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('reads files saved with %s', async (_, save) => {
    const folder = folderWith({
      'policy/p.rego': save('package p\nr := [`é\n`, input.a, data.b]\n'),
      'policy/data.yaml': save('b: ñ\n'),
      'input.json': save('{\n"a": "ü"}'),
    });
    const { json } = await rego(
      'eval',
      'data.p.r',
      '-d',
      join(folder, 'policy'),
      '-i',
      join(folder, 'input.json'),
    );
    expect(json().result[0].expressions[0].value).toEqual(['é\n', 'ü', 'ñ']);
  });

  it.each([
    [['input.x'], 0, '{}\n'],
    [['input.x', '--fail', '-f', 'pretty'], 1, 'undefined\n'],
    [['"a"', '--fail-defined', '-f', 'raw'], 1, 'a\n'],
    [['x := [1, 2][_]; x * 2', '-f', 'pretty'], 0, 'x  x * 2\n1  2\n2  4\n'],
    [['x := 1', '-f', 'bindings'], 0, '{\n  "x": 1\n}\n'],
    [['not d.a', '--import', 'data.b as d', '-f', 'values'], 0, '[\n  true\n]\n'],
    [['1 / 0', '--strict-builtin-errors', '-f', 'raw'], 2, ''],
    [['count(numbers.range(1, 1000))', '--timeout', '10us', '-f', 'raw'], 2, ''],
  ])('%j exits with %i', async (words, exitCode, stdout) => {
    expect(await rego('eval', ...words)).toMatchObject({ exitCode, stdout });
  });
});

describe('rego test', () => {
  const files = { 'rooms.rego': POLICY, 'rooms_test.rego': TESTS };

  it('shows where a test failed, why, what it printed, and the coverage', async () => {
    const { exitCode, stdout } = await test(files, '--explain', 'fails');
    expect(exitCode).toBe(2);
    expect(stdout).toMatch(
      /test_ground_floor: FAIL .*\n {2}failed at .*rooms_test.rego:8:2: allow with/,
    );
    expect(stdout).toMatch(/floor = 0\n.*rooms.rego:7:2: input.floor > 0/);
    expect(stdout).toContain('| trying 0');
    expect(stdout).toMatch(/PASS: 1\/2\nFAIL: 1\/2\nCoverage: \d+\.\d%/);
  });

  it('runs the tests that are named, and holds their coverage to a threshold', async () => {
    const { exitCode, json } = await test(files, '-r', 'crew$', '--coverage');
    expect(exitCode).toBe(0);
    expect(Object.values(json().files)[0]).toMatchObject({
      covered: [{ start: { row: 5 }, end: { row: 7 } }],
      coverage: 60,
    });
    expect((await test(files, '-r', 'crew$', '--threshold', '40')).exitCode).toBe(0);
    expect((await test(files, '-r', 'crew$', '--threshold', '90')).exitCode).toBe(2);
    expect((await test(files, '-r', 'none', '--fail-on-empty')).exitCode).toBe(1);
  });

  it('lets no failure hide behind a namesake, or behind another case', async () => {
    const source = `package t
test_a if true
test_a if false
test_floors[each.name] if {
	some each in [{"name": "first", "floor": 1}, {"name": "ground", "floor": 0}]
	each.floor > 0
}`;
    expect((await test({ 't.rego': source }, '--json')).json()).toMatchObject([
      { name: 'test_a' },
      { name: 'test_a#01', fail: true },
      { fail: true, sub_results: { first: { name: 'first' }, ground: { fail: true } } },
    ]);
  });

  it('runs each body of a v0 test, and each test under a reference, by itself', async () => {
    const source =
      'package t\ntest_a { true } { false }\nrooms.test_b = true { true }\nrooms.test_b = true { false }';
    const results: { name: string; fail?: true }[] = (
      await test({ 't.rego': source }, '--json')
    ).json();
    expect(results.filter(({ fail }) => fail).map(({ name }) => name)).toEqual([
      'test_a#01',
      'rooms.test_b#01',
    ]);
  });

  it("mocks Topaz's built-ins, and passes no test that calls one unmocked", async () => {
    const source = `package t
allowed { ds.check({"subject_id": input.user}) }
directory(request) := request.subject_id == "crew"
test_mocked { allowed with input.user as "crew" with ds.check as directory }
test_unmocked { not allowed with input.user as "crew" }`;
    const [mocked, unmocked] = (await test({ 't.rego': source }, '--json')).json();
    expect([mocked.fail, mocked.error]).toEqual([undefined, undefined]);
    expect(unmocked.error.message).toContain('Mock it: with ds.check as');
  });

  it('exits with 2 for a skipped test unless told not to, and with 1 for a broken file', async () => {
    const skipped = { 't.rego': 'package t\ntodo_test_a if false' };
    expect((await test(skipped)).exitCode).toBe(2);
    expect((await test(skipped, '-z')).exitCode).toBe(0);
    expect((await test({ 't.rego': 'package' })).exitCode).toBe(1);
  });
});
