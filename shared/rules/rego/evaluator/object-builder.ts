/** Builds the document of rules whose heads have keys, and finds where two of them disagree. */
import { EvaluationError, type Location } from '../errors.js';
import { equal, RegoObject, RegoSet, type RegoArray, type Value } from '../values/value.js';

export class ObjectBuilder {
  readonly object = new RegoObject();
  /** Only these may be added to. An object that a rule gave as its value is closed. */
  private readonly open = new Set<Value>();

  set(path: RegoArray, value: Value, location: Location): void {
    const parent = this.parentOf(path, location);
    const key = path.at(-1) as Value;
    const earlier = parent.get(key);
    if (earlier === undefined) parent.set(key, value);
    else if (!equal(earlier, value)) throw conflict(location);
  }

  add(path: RegoArray, member: Value, location: Location): void {
    this.opened(this.parentOf(path, location), path.at(-1) as Value, RegoSet, location).add(member);
  }

  private parentOf(path: RegoArray, location: Location): RegoObject {
    let parent = this.object;
    for (let index = 0; index < path.length - 1; index++) {
      parent = this.opened(parent, path[index] as Value, RegoObject, location);
    }
    return parent;
  }

  private opened<Kind extends RegoObject | RegoSet>(
    parent: RegoObject,
    key: Value,
    Collection: new () => Kind,
    location: Location,
  ): Kind {
    const existing = parent.get(key);
    if (existing instanceof Collection && this.open.has(existing)) return existing;
    if (existing !== undefined) throw conflict(location);
    const made = new Collection();
    this.open.add(made);
    parent.set(key, made);
    return made;
  }
}

function conflict(location: Location): EvaluationError {
  return new EvaluationError('eval_conflict_error', 'object keys must be unique', location);
}
