# Kinds of rule, in the form of OPA's test cases. Model-written, and checked against OPA 1.17.
cases:
  - note: a default stands only where no rule holds
    query: data.t = x
    input: { stars: 4 }
    modules:
      - |
        package t
        default good := false
        good if input.stars >= 4
        default grand := false
        grand if input.stars >= 5
        default fee(_) := 0
        fee(n) := n * 2 if n > 1
        fees := [fee(1), fee(3)]
        closed := false if input.stars
        default closed := true
    want_result: [{ x: { good: true, grand: false, fees: [0, 6], closed: false } }]

  - note: else takes the first branch that holds
    query: data.t.bands = x
    modules:
      - |
        package t
        band(km) := "near" if km < 2
        else := "fair" if km < 10
        else := "far"
        bands := [band(1), band(5), band(50)]
    want_result: [{ x: [near, fair, far] }]

  - note: sets and objects are empty rather than undefined, and a function is no document
    query: data.t = x
    modules:
      - |
        package t
        none contains 1 if false
        nothing[k] := 1 if some k in []
        unset := 1 if false
        deep.er.unset := 1 if false
        lib.double(n) := n * 2
    want_result: [{ x: { none: [], nothing: {}, deep: { er: {} }, lib: {} } }]

  - note: heads with references build one object together
    query: data.t = x
    input: { stays: [[LHR, crew, 1], [LHR, crew, 2], [MAD, family, 3]] }
    modules:
      - |
        package t
        rooms[airport][tier] contains id if some [airport, tier, id] in input.stays
        rooms.LHR.crew contains 9
        rooms.JFK.closed := true
        one := rooms.LHR.crew[9]
        tiers := {tier | rooms[_][tier]}
    want_result:
      - x:
          rooms: { LHR: { crew: [1, 2, 9] }, MAD: { family: [3] }, JFK: { closed: true } }
          one: 9
          tiers: [closed, crew, family]

  - note: a key that is asked for is not spoiled by a conflict at another
    query: data.t.rate.a = x
    modules:
      - &rates |
        package t
        rate[k] := v if some [k, v] in [["a", 1], ["b", 2], ["b", 3]]
    want_result: [{ x: 1 }]

  - note: two values for one key conflict
    query: data.t.rate = x
    modules: [*rates]
    want_error_code: eval_conflict_error
    want_error: object keys must be unique

  - note: a rule cannot add to an object that another gave whole
    query: data.t.p = x
    modules:
      - |
        package t
        p[k] := {"a": 1} if k := "x"
        p.x.b := 2
    want_error_code: eval_conflict_error

  - note: two values for one rule conflict
    query: data.t.p = x
    modules: ["package t\np := n if some n in [1, 2]"]
    want_error_code: eval_conflict_error
    want_error: complete rules must not produce multiple outputs

  - note: two results of one call conflict, even under not
    query: data.t.p = x
    modules: ["package t\nf(_) := true\nf(1) := false\np if not f(1)"]
    want_error_code: eval_conflict_error
    want_error: functions must not produce multiple outputs

  - note: arguments are patterns
    query: data.t.p = x
    modules:
      - |
        package t
        f([a, a]) := "pair"
        f({"id": id}) := id
        f(0) := "zero"
        p := [r | some v in json.unmarshal(`[[1,1], [1,2], {"id":7}, {"id":7,"b":1}, 0]`); r := f(v)]
    want_result: [{ x: [pair, 7, zero] }]

  - note: the index keeps every rule that can hold
    query: data.t.why = x
    input: { method: GET, path: [hotels, h1], version: 1.0 }
    modules:
      - |
        package t
        why contains 1 if { input.method == "GET"; input.path = ["hotels", _] }
        why contains 2 if { input.method == "PUT"; input.path = ["hotels", _] }
        why contains 3 if { m := input.method; m == "GET"; input.path == ["hotels", "h1"] }
        why contains 4 if input.path[1] == "h1"
        why contains 5 if not input.method == "PUT"
        why contains 6 if input.method == "PUT" with input.method as "PUT"
        why contains 7 if { input.method == "GET"; input.version == 1 }
        why contains 8 if { input.method == "GET"; input.absent == null }
    want_result: [{ x: [1, 3, 4, 5, 6, 7] }]

  - note: stored documents and rules lie side by side
    query: data.report.p = x
    data: { fleet: { a: { seats: 1 }, notes: none }, codes: { '7': seven } }
    modules:
      - "package fleet.b\nseats := 2"
      - |
        package report
        import data.fleet as all
        p := [{name: n | n := all[name].seats}, all, data.codes[7]]
    want_result:
      - x: [{ a: 1, b: 2 }, { a: { seats: 1 }, b: { seats: 2 }, notes: none }, seven]

  - note: metadata of a rule and of what is around it
    query: data.t.p = x
    modules:
      - |
        # METADATA
        # title: Hotels
        package t

        # METADATA
        # custom:
        #   severity: high
        # authors:
        # - Operations <ops@airline.example>
        p := rego.metadata.chain()
    want_result:
      - x:
          - path: [t, p]
            annotations:
              scope: rule
              custom: { severity: high }
              authors: [{ name: Operations, email: ops@airline.example }]
          - { path: [t], annotations: { scope: package, title: Hotels } }

  - note: version 0 beside version 1
    query: data.new.p = x
    input: { floor: 0 }
    modules:
      - |
        package old
        import future.keywords.if
        deny[msg] { input.floor == 0; msg := "ground" } { msg := "always" }
        flags[k] if { k := "on" }
        size = 1 { false } else = 2 { true }
        any_of = any([false, true])
        every = 3
      - |
        package new
        p := data.old if true
    want_result:
      - x: { deny: [always, ground], flags: { 'on': true }, size: 2, any_of: true, every: 3 }

  - note: keywords can be parts of names
    query: data.t.p = x
    input: { in: { default: 2 } }
    modules:
      - |
        package t
        if.else := 1
        not.with(n) := n
        p if {
          if.else == 1
          not.with(input.in.default) == 2
        }
    want_result: [{ x: true }]
