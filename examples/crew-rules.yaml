# Rules that no constraint holds. Try them with: nexa-policy test examples/crew-rules.yaml
name: Porto crew
context: { airport: OPO }
tiers: [CREW]
constraints:
  minStars: 3
customRules:
  - name: No ground floor
    require: input.hotel.attributes.floor > 0
    message: Crew do not sleep on the ground floor.

  - name: Near, or with a shuttle
    when: not "AIRPORT_SHUTTLE" in input.hotel.amenities
    require: input.hotel.distanceKm <= 5
    message: It is over 5 km away and has no shuttle.

  - name: Laundry on long stays
    when: object.get(input.demand, "nights", 1) >= 3
    require: |
      "LAUNDRY" in input.hotel.amenities
    message: A stay of three nights or more needs a laundry.

tests:
  - name: Near, so the shuttle does not matter
    hotel: { id: near, stars: 4, distanceKm: 2, attributes: { floor: 3 } }
    expect: ALLOW
  - name: Far, with a shuttle
    hotel:
      { id: far, stars: 4, distanceKm: 9, amenities: [AIRPORT_SHUTTLE], attributes: { floor: 3 } }
    expect: ALLOW
  - name: Far, and nothing is said of a shuttle
    hotel: { id: far, stars: 4, distanceKm: 9, attributes: { floor: 3 } }
    expect: ESCALATE
  - name: On the ground floor
    hotel: { id: low, stars: 4, distanceKm: 2, attributes: { floor: 0 } }
    expect: DENY
  - name: A long stay without a laundry
    hotel: { id: near, stars: 4, distanceKm: 2, amenities: [], attributes: { floor: 3 } }
    demand: { roomsRequested: 8, nights: 4 }
    expect: DENY
