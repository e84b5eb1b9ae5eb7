# A rule, and for each hotel what it gets: ALLOW, DENY, or the fields that its escalation names.
# `@` stands for input.hotel.attributes. A hotel is given by its attributes, unless `of` says `hotel`.

comparisons:
  - rule: '@.floor > 0'
    cases:
      - [{ floor: 1 }, ALLOW]
      - [{ floor: 0 }, DENY]
      - [{}, attributes.floor]
      - [null, attributes.floor]
      - [{ floor: null }, attributes.floor]
      - [{ floor: '0' }, attributes.floor]
      - [{ floor: ground }, attributes.floor]
      - [{ floor: [0] }, attributes.floor]
      - [{ floor: true }, attributes.floor]
      - [third floor, attributes]
  - rule: '@.floor < 5'
    cases: [[{ floor: null }, attributes.floor], [{ floor: false }, attributes.floor]]
  - rule: '@.floor != 0'
    cases:
      [
        [{ floor: 2 }, ALLOW],
        [{ floor: null }, attributes.floor],
        [{ floor: '0' }, attributes.floor],
      ]
  - rule: '@.view != "runway"'
    cases:
      [[{ view: park }, ALLOW], [{ view: N/A }, attributes.view], [{ view: '' }, attributes.view]]
  - rule: '@.floor != null'
    cases: [[{ floor: 0 }, ALLOW], [{}, attributes.floor]]
  - rule: '@.floor = 3'
    cases: [[{ floor: 3 }, ALLOW], [{ floor: 2 }, DENY], [{}, attributes.floor]]
  - rule: '@.room != {"floor": 0}'
    cases:
      [
        [{ room: { floor: 1 } }, ALLOW],
        [{ room: { floor: 0 } }, DENY],
        [{ room: {} }, attributes.room.floor],
      ]
  - rule: '@.a + 0.2 == 0.3'
    cases: [[{ a: 0.1 }, ALLOW]]

negation:
  - rule: not @.closed
    cases:
      - [{ closed: false }, ALLOW]
      - [{ closed: true }, DENY]
      - [{}, attributes.closed]
      - [{ closed: null }, attributes.closed]
      - [{ closed: 'no' }, attributes.closed]
  - rule: not @.floor == 0
    cases: [[{ floor: 1 }, ALLOW], [{ floor: 0 }, DENY], [{}, attributes.floor]]
  - rule: not startswith(@.zone, "red")
    cases: [[{ zone: green }, ALLOW], [{ zone: red-1 }, DENY], [{}, attributes.zone]]
  - rule: not @.room.floor == 0
    cases: [[{}, attributes.room.floor], [{ room: 7 }, attributes.room]]
  - rule: not @.floors[1] == 0
    cases: [[{ floors: [0, 1] }, ALLOW], [{ floors: [0] }, 'attributes.floors[1]']]
  - rule: 'not object.subset(@, {"noisy": true})'
    cases: [[{ noisy: false }, ALLOW], [{ noisy: true }, DENY], [{ a: 1 }, attributes.noisy]]
  - rule: 'not object.union({"a": 1}, @).noisy'
    cases: [[{ noisy: false }, ALLOW], [{ b: 1 }, attributes]]
  - rule: 'not {"a": 1}[@.key] > 5'
    cases: [[{ key: a }, ALLOW], [{ key: b }, DENY]]
  - rule: 'not {"a": 1}[@.key] == 5'
    cases: [[{ key: b }, ALLOW]]

conditions:
  - rule: '@.quiet'
    cases:
      [
        [{ quiet: true }, ALLOW],
        [{ quiet: 'false' }, attributes.quiet],
        [{ quiet: 0 }, attributes.quiet],
      ]
  - rule: '{"park", "sea"}[@.view]'
    cases: [[{ view: sea }, ALLOW], [{ view: runway }, DENY], [{}, attributes.view]]
  - rule: 'wanted := {@.room}; wanted[{"floor": 1}]'
    cases: [[{ room: { floor: 1 } }, ALLOW], [{ room: { floor: 2 } }, DENY]]
  - rule: lower(@.view)
    cases: [[{ view: Sea }, RULE_ERROR attributes.view]]

and, in any order:
  - rule: '@.a > 0; @.b > 0'
    cases:
      [
        [{ a: 0 }, DENY],
        [{ b: 0 }, DENY],
        [{ a: 1 }, attributes.b],
        [{}, attributes.a attributes.b],
      ]
  - rule: "n > 0\nn = @.a + 1"
    cases: [[{ a: 0 }, ALLOW], [{}, attributes.a]]
  - rule: is_number(@.floor); @.floor > 0
    cases: [[{ floor: ground }, DENY], [{}, attributes.floor]]

or:
  - rule: true in [@.km <= 5, @.shuttle]
    cases: &either
      - [{ km: 3 }, ALLOW]
      - [{ shuttle: true }, ALLOW]
      - [{ km: 9, shuttle: false }, DENY]
      - [{ km: 9 }, attributes.shuttle]
      - [{ shuttle: false }, attributes.km]
  - rule: true in {@.km <= 5, @.shuttle}
    cases: *either
  - rule: some ok in [@.km <= 5, @.shuttle]; ok
    cases: *either
  - rule: count([1 | @.km <= 5]) + count([1 | @.shuttle]) > 0
    cases: *either
  - rule: count({1 | @.km <= 5} | {1 | @.shuttle}) > 0
    cases: *either
  - rule: { when: not @.shuttle, require: '@.km <= 5' }
    cases: *either

membership:
  - rule: not "bedbugs" in @.reports
    cases:
      - [{ reports: [] }, ALLOW]
      - [{ reports: [bedbugs, null] }, DENY]
      - [{ reports: [noise, null] }, 'attributes.reports[1]']
      - [{ reports: bedbugs }, attributes.reports]
      - [{}, attributes.reports]
  - rule: not @.floor in {0, "ground"}
    cases:
      [
        [{ floor: 2 }, ALLOW],
        [{ floor: roof }, ALLOW],
        [{ floor: ground }, DENY],
        [{ floor: false }, attributes.floor],
      ]
  - rule: not @.floor in [0, 1]
    cases: [[{ floor: '0' }, attributes.floor]]
  - rule: '"floor", 3 in @'
    cases: [[{ floor: 3 }, ALLOW], [{ floor: 2 }, DENY], [{}, attributes.floor]]

quantifiers and comprehensions:
  - rule: every room in @.rooms { room.floor > 0 }
    cases: &rooms
      - [{ rooms: [] }, ALLOW]
      - [{ rooms: [{ floor: 1 }, { floor: 2 }] }, ALLOW]
      - [{ rooms: [{}, { floor: 0 }] }, DENY]
      - [{ rooms: [{ floor: 1 }, {}] }, 'attributes.rooms[1].floor']
      - [{ rooms: [null] }, 'attributes.rooms[0].floor']
      - [{ rooms: 4 }, attributes.rooms]
      - [{}, attributes.rooms]
  - rule: count([r | some r in @.rooms; r.floor <= 0]) == 0
    cases: *rooms
  - rule: '[r | r := @.rooms[_]; not r.floor > 0] == []'
    cases: *rooms
  - rule: '{i | @.rooms[i].floor <= 0} == set()'
    cases: *rooms
  - rule: some room in @.rooms; room.floor > 0
    cases:
      [
        [{ rooms: [{}, { floor: 1 }] }, ALLOW],
        [{ rooms: [] }, DENY],
        [{ rooms: [{}] }, 'attributes.rooms[0].floor'],
      ]
  - rule: count([r | some r in @.rooms; r.floor == 0]) <= 1
    cases:
      - [{ rooms: [{}, { floor: 1 }] }, ALLOW]
      - [{ rooms: [{}, { floor: 0 }] }, 'attributes.rooms[0].floor']
      - [{}, attributes.rooms]
  - rule: count(@.rooms) >= 2
    cases: [[{ rooms: [null, null] }, ALLOW], [{ rooms: [1] }, DENY]]
  - rule: sum([r.beds | some r in @.rooms]) < 5
    cases:
      [
        [{ rooms: [{ beds: 2 }] }, ALLOW],
        [{ rooms: [{ beds: 2 }, {}] }, 'attributes.rooms[1].beds'],
      ]
  - rule: min(@.floors) > 0
    cases: [[{ floors: [1, 2] }, ALLOW], [{ floors: [1, '0'] }, 'attributes.floors[1]']]
  - rule: '{k: v * 2 | some k, v in @.fees}.late < 10'
    cases:
      [[{ fees: { late: 4, pet: null } }, ALLOW], [{ fees: { late: null } }, attributes.fees.late]]

variables and keys:
  - rule: a := @; f := a.floor; not f == 0
    cases: [[{ floor: 1 }, ALLOW], [{}, attributes.floor]]
  - rule: every key in ["lift", "safe"] { not @[key] == false }
    cases:
      [
        [{ lift: true, safe: true }, ALLOW],
        [{ safe: false }, DENY],
        [{ lift: true }, attributes.safe],
      ]
  - rule: not @.closed[@.wing]
    cases:
      - [{ wing: east, closed: { east: false } }, ALLOW]
      - [{ wing: east, closed: { west: true } }, attributes.closed.east]
      - [{ closed: { west: true } }, attributes.wing]
  - rule: '[low, high] := @.floors; low > 0; high < 9'
    cases:
      [
        [{ floors: [1, 5] }, ALLOW],
        [{ floors: [0, null] }, DENY],
        [{ floors: [1] }, DENY],
        [{}, 'attributes.floors attributes.floors[0] attributes.floors[1]'],
      ]
  - rule: '[a, 1] = [@.a, b]; a == b'
    cases: [[{ a: 1 }, ALLOW], [{}, attributes.a]]
  - rule: some i; i < @.floors[i]
    cases: [[{ floors: [0, 5] }, ALLOW], [{ floors: [0, 1] }, DENY]]
  - rule: plus(@.a, 1, n); n > 1
    cases: [[{ a: 1 }, ALLOW], [{}, attributes.a]]
  - rule: not @.constructor
    cases: [[{ a: 1 }, attributes.constructor], [{ constructor: false }, ALLOW]]
  - rule: '@["sea view"]'
    cases: [[{}, 'attributes["sea view"]']]

defaults:
  - rule: object.get(@, "floor", 1) > 0
    cases:
      - [{ floor: 0 }, DENY]
      - [{}, ALLOW]
      - [null, ALLOW]
      - [{ floor: null }, ALLOW]
      - [{ floor: '0' }, attributes.floor]
      - [third floor, attributes]
  - rule: object.get(@, ["room", "floor"], 1) > 0
    cases: [[{}, ALLOW], [{ room: { floor: 0 } }, DENY], [{ room: 7 }, attributes.room]]
  - rule: object.get(@.room, "floor", 1) > 0
    cases: [[{ room: {} }, ALLOW], [{}, attributes.room]]
  - rule: 'object.get({"sea": 1}, @.view, 0) == 0'
    cases: [[{ view: park }, ALLOW], [{ view: sea }, DENY], [{}, attributes.view]]
  - rule: 'object.get({"x": @.floor}, "x", 1) > 0'
    cases: [[{}, attributes.floor]]
  - rule: object.get(input.hotel, "stars", 3) >= 3
    of: hotel
    cases: [[{}, ALLOW], [{ stars: 17 }, stars]]

errors:
  - rule: 10 / @.beds > 2
    cases: [[{ beds: 2 }, ALLOW], [{ beds: 0 }, RULE_ERROR attributes.beds]]
  - rule: not regex.match(@.pattern, "a")
    cases: [[{ pattern: b }, ALLOW], [{ pattern: '(' }, RULE_ERROR attributes.pattern]]
  - rule: count([x | some x in @.codes; to_number(x) < 0]) == 0
    cases: [[{ codes: ['1'] }, ALLOW], [{ codes: [one] }, 'RULE_ERROR attributes.codes[0]']]
  - rule: 'count({"k": v | some v in @.list}) == 1'
    cases: [[{ list: [1, 1] }, ALLOW], [{ list: [1, 2] }, RULE_ERROR]]
  - rule: { when: '@.rated', require: 10 / @.beds > 2 }
    cases: [[{ rated: false, beds: 0 }, ALLOW]]

the facts that constraints see:
  - rule: input.hotel.distanceKm <= 5
    of: hotel
    cases:
      - [{ latitude: 40.47, longitude: -3.58, distanceKm: 50 }, ALLOW]
      - [{ distanceKm: '7' }, DENY]
      - [{ distanceKm: -1 }, distanceKm]
      - [{ latitude: 0, longitude: 0 }, latitude]
  - rule: input.hotel.stars < 3
    of: hotel
    cases: [[{ stars: 0 }, ALLOW], [{ starRating: 4 }, DENY], [{}, stars], [{ stars: many }, stars]]
  - rule: not "PET_FRIENDLY" in input.hotel.amenities
    of: hotel
    cases:
      - [{ amenities: [] }, ALLOW]
      - [{ amenities: [Pets allowed] }, DENY]
      - [{ amenities: [Pets on request] }, amenities]
      - [{ amenities: [Shuttle on request] }, ALLOW]
      - [{}, amenities]
  - rule: input.hotel.currency == "EUR"
    of: hotel
    cases: [[{}, ALLOW], [{ currency: gbp }, DENY], [{ currency: EUR, ccy: USD }, currency]]
  - rule: input.hotel.chain != "Meliá"
    of: hotel
    cases: [[{ chain: Hilton }, ALLOW], [{ chain: MELIA }, DENY], [{}, chain]]
  - rule: not "Ibis" in input.hotel.chains
    of: hotel
    cases: [[{}, ALLOW], [{ chain: Accor, brand: ibis }, DENY], [{ franchise: Ibis }, chain]]
  - rule: not "CARD" in input.hotel.payments
    of: hotel
    cases:
      [
        [{}, ALLOW],
        [{ payments: [GUARANTEE, CARD] }, DENY],
        [{ payments: [GUARANTEE, null] }, payments],
      ]
  - rule: not contains(lower(input.hotel.name), "hostel"); input.hotel.latitude > 40
    of: hotel
    cases:
      [
        [{ name: Sol Hostel }, DENY],
        [{ name: Sol }, latitude],
        [{ latitude: 41, longitude: 2 }, name],
      ]
