/** The three policies on which the Rego evaluator is measured against OPA. */

export interface RegoWorkload {
  name: string;
  /** Of `package bench`, with a rule `allow`. */
  module: string;
  data: object;
  /** What is timed. It is allowed, and only at the end of the search. */
  input: object;
  /** Only for checking that both sides refuse it. */
  refusedInput: object;
}

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

const ACTIONS = ['read', 'book', 'cancel', 'approve'];

const roles: RegoWorkload = {
  name: 'roles',
  module: `package bench

default allow := false

allow if "admin" in data.user_roles[input.user]

allow if {
  some grant in grants
  grant.action == input.action
  grant.type == input.type
}

grants contains grant if {
  some role in data.user_roles[input.user]
  some grant in data.role_grants[role]
}
`,
  data: {
    user_roles: Object.fromEntries(
      range(1000).map((user) => [
        `user${user}`,
        range(3).map((nth) => `role${(user + nth * 7) % 50}`),
      ]),
    ),
    role_grants: Object.fromEntries(
      range(50).map((role) => [
        `role${role}`,
        ACTIONS.map((action) => ({ action, type: `type${role}` })),
      ]),
    ),
  },
  input: { user: 'user510', action: 'read', type: 'type24' },
  refusedInput: { user: 'user510', action: 'read', type: 'type25' },
};

const agent = {
  id: 'u17',
  department: 'stations',
  stations: ['LHR', 'MAD', 'JFK'],
  level: 3,
  email: 'u17@handler.example',
};
const booking = {
  station: 'JFK',
  owner: 'u4',
  rooms: 12,
  nightlyRate: 180,
  tags: ['crew', 'urgent'],
};

const attributes: RegoWorkload = {
  name: 'attributes',
  module: `package bench

default allow := false

allow if {
  input.action == "read"
  input.resource.owner == input.subject.id
}

allow if {
  input.action == "cancel"
  input.subject.level >= 4
}

allow if {
  input.action == "book"
  input.subject.department == "stations"
  input.resource.station in input.subject.stations
  endswith(input.subject.email, "@handler.example")
  input.resource.rooms * input.resource.nightlyRate <= limit(input.subject.level)
  every tag in input.resource.tags { tag in data.allowed_tags }
  not blocked
}

limit(level) := 10000 if level >= 4
else := 2500 if level >= 2
else := 500

blocked if input.subject.id in data.suspended
`,
  data: { allowed_tags: ['crew', 'family', 'urgent'], suspended: ['u2', 'u9'] },
  input: { action: 'book', subject: agent, resource: booking },
  refusedInput: { action: 'book', subject: agent, resource: { ...booking, rooms: 14 } },
};

const search: RegoWorkload = {
  name: 'a search through 10,000 rows',
  module: `package bench

default allow := false

allow if {
  some row in data.rows
  row.user == input.user
  row.resource == input.resource
  input.action in row.actions
}
`,
  data: {
    rows: range(10_000).map((row) => ({
      user: `user${row % 500}`,
      resource: `doc${row}`,
      actions: ACTIONS.slice(0, 2),
    })),
  },
  input: { user: 'user499', resource: 'doc9999', action: 'book' },
  refusedInput: { user: 'user499', resource: 'doc9999', action: 'cancel' },
};

export const REGO_WORKLOADS = [roles, attributes, search];
