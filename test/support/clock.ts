const MINUTE_MS = 60_000;

/** A service's clock that stands still until a test moves it. */
export class Clock {
  time = Date.now();
  now = () => new Date(this.time);

  /** The time in some minutes. */
  in(minutes: number) {
    return new Date(this.time + minutes * MINUTE_MS).toISOString();
  }

  pass(minutes: number) {
    this.time += minutes * MINUTE_MS;
  }

  goTo(at: string, offsetMs = 0) {
    this.time = Date.parse(at) + offsetMs;
  }

  reset() {
    this.time = Date.now();
  }
}
