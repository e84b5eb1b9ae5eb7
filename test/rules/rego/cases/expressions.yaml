# Expressions and values, in the form of OPA's test cases. Model-written, and checked against OPA 1.17.
cases:
  - note: undefined is not false, and not works out its operands first
    query: data.t = x
    input: { shut: false }
    modules:
      - |
        package t
        same(v) := v
        absent if not input.nothing
        shut if not input.shut
        unequal if not input.nothing == 1
        operand_of_call if not same(input.nothing)
        operand_of_in if not input.nothing in [1]
        zero_holds if 0
        kept := input.shut
    want_result: [{ x: { absent: true, shut: true, unequal: true, zero_holds: true, kept: false } }]

  - note: the future not encloses its operands, or a body
    query: data.t = x
    modules:
      - |
        package t
        import future.keywords.not
        a if not count(input.nothing) > 0
        b if not { some n in [1, 2]; n > 2 }
        c if not { some n in [1, 3]; n > 2 }
    want_result: [{ x: { a: true, b: true } }]

  - note: expressions are put in an order that is safe
    query: data.t.p = x
    modules:
      - |
        package t
        p := [a, b, c, d] if {
          d = [n | some n in [1, 2, 3]; n > a]
          c = a + b
          [a, 2] = [1, b]
        }
    want_result: [{ x: [1, 2, 3, [2, 3]] }]

  - note: a variable used twice joins
    query: data.rows[i].hotel = data.hotels[j].id
    data: { rows: [{ hotel: b }, { hotel: z }], hotels: [{ id: a }, { id: b }] }
    want_result: [{ i: 0, j: 1 }]

  - note: a local hides a rule, and an inner one an outer
    query: data.t.p = x
    modules:
      - |
        package t
        n := 100
        p := [n, inner] if {
          n := 1
          inner := [n | some n in [2, 3]]
        }
    want_result: [{ x: [1, [2, 3]] }]

  - note: every holds on an empty collection, but not on a scalar or on nothing
    query: data.t = x
    input: { none: [], text: abc }
    modules:
      - |
        package t
        empty if every v in input.none { v > 0 }
        scalar if every v in input.text { v > 0 }
        absent if every v in input.nothing { v > 0 }
        keyed if every k, v in {"a": "a"} { k == v }
        broken if every v in {1, 0} { v > 0 }
    want_result: [{ x: { empty: true, keyed: true } }]

  - note: in gives a boolean
    query: x = [2 in [1, 2], "a" in {"a":1}, (0, 1 in [1]), ("a", 1 in {"a":1}), 1 in "1", (1, 1 in {1})]
    want_result: [{ x: [true, false, true, true, false, false] }]

  - note: values of all types have one order
    query: x = [v | some v in {set(), {}, [], "\uffff", "😀", "a", 10, 9.5, true, false, null}]
    want_result: [{ x: [null, false, true, 9.5, 10, a, "\uffff", 😀, [], {}, []] }]

  - note: any value can be a member or a key, in small sets and in large
    query: data.t.p = x
    modules:
      - |
        package t
        large := {{"n": n, "s": {n, 0}} | some n in numbers.range(1, 30)}
        p := [
          count(large | large),
          {"s": {0, 7}, "n": 7.0} in large,
          {"s": [0, 7], "n": 7} in large,
          object.get({[1]: "array", {1}: "set"}, {1}, "none"),
          count({1, 1.0, "1", [1], [1.0]}),
          ({1, 2, 3} - {2}) & {3, 4},
        ]
    want_result: [{ x: [30, true, false, set, 3, [3]] }]

  - note: numbers are exact, and arithmetic has 64 binary digits
    query: >-
      x = [9007199254740993 == 9007199254740992, 9007199254740992 + 1 == 9007199254740993,
      0.1 + 0.2 == 0.3, json.marshal(1 / 3), 1e400 > 1e399, 9007199254740993 % 10, -7 % 2, 2 + 3 * 4]
    want_result: [{ x: [false, true, true, '0.33333333333333333334', true, 3, -1, 14] }]

  - note: a built-in's error makes its call undefined
    query: x = [r | some n in [0, 2]; r := 4 / n]
    want_result: [{ x: [2] }]

  - note: unless errors are strict
    query: x = 4 / 0
    strict_error: true
    want_error_code: eval_builtin_error
    want_error: 'div: divide by zero'

  - note: a comprehension that filters by an outer variable gives the same for each of many
    query: data.t.p = x
    modules:
      - |
        package t
        rows := [{"id": n, "group": n % 11} | some n in numbers.range(0, 23)]
        p := [ids | some g in numbers.range(0, 11); ids := [r.id | some r in rows; r.group == g]]
    want_result:
      - x:
          [
            [0, 11, 22],
            [1, 12, 23],
            [2, 13],
            [3, 14],
            [4, 15],
            [5, 16],
            [6, 17],
            [7, 18],
            [8, 19],
            [9, 20],
            [10, 21],
            [],
          ]

  - note: template strings
    query: data.t.p = x
    modules:
      - |
        package t
        p := $"{1 + 1} \{ {input.nothing} {["a", {2}]} {$`{"in"}side`}"
    want_result: [{ x: '2 { <undefined> ["a", {2}] inside' }]

  - note: half of a surrogate pair in a string is U+FFFD, and eq is unification
    query: eq(x, ["\ud800" == "\ufffd", count("\ud83d\ude00")])
    want_result: [{ x: [true, 1] }]

  - note: walk
    query: x = [p | walk({"a":[7], "b":{8}}, [p, _])]
    want_result: [{ x: [[], [a], [a, 0], [b], [b, 8]] }]

  - note: names of JavaScript's own are ordinary keys
    query: data.t.p = x
    input_term: '{"__proto__": {"admin": true}}'
    modules:
      - |
        package t
        constructor := 1
        __proto__ := 2
        p contains "admin" if input.admin
        p contains "toString" if input.toString
        p contains "length" if input.__proto__.admin.length
        p contains input.__proto__.admin
        p contains constructor + __proto__
    want_result: [{ x: [true, 3] }]

  - note: with replaces input for one expression, and what was known before does not leak in
    query: data.t.p = x
    input: { a: 1, b: 2 }
    modules:
      - |
        package t
        sum_of := input.a + input.b
        p := [before, inside, after] if {
          before := sum_of
          inside := sum_of with input.a as 10
          after := sum_of
        }
    want_result: [{ x: [3, 12, 3] }]

  - note: with replaces stored data, a rule or a package
    query: data.t.p = x
    data: { limits: { rooms: 1, km: 5 } }
    modules:
      - "package lib\ncap := 1\nother := 2"
      - |
        package t
        p := [a, b, c] if {
          a := data.limits with data.limits.rooms as 9
          b := data.lib with data.lib.cap as 7
          c := data.lib with data.lib as {"only": 1}
        }
    want_result: [{ x: [{ rooms: 9, km: 5 }, { cap: 7, other: 2 }, { only: 1 }] }]

  - note: with replaces functions, and a stand-in can call the original
    query: data.t.p = x
    modules:
      - |
        package t
        size(v) := count(v)
        more(v) := count(v) + 100
        fetched := http.send({"method": "GET"}).body
        p := [a, b, c] if {
          a := size([1]) with count as more
          b := size([1]) with size as 5
          c := fetched with http.send as {"body": "mocked"}
        }
    want_result: [{ x: [101, 5, mocked] }]
