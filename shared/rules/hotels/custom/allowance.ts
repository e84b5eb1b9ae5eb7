/** How much work custom rules may do. It is counted in Rego's steps and not by a clock, so a replay agrees. */
const STEPS_PER_DECISION = 4_000_000;
const MOST_STEPS_PER_OFFER = 1_000_000;
const STEPS_PER_REQUEST = 20_000_000;

export class StepAllowance {
  /** Over all the decisions that it was given to. */
  spent = 0;

  constructor(private readonly perDecision = STEPS_PER_DECISION) {}

  /** Whether a request that judges many cases or policies should begin no more of them. */
  isUsedUp(): boolean {
    return this.spent >= STEPS_PER_REQUEST;
  }

  /** Each offer has an equal share, so that a costly one takes nothing from the others. */
  shareOf(offers: number): number {
    return Math.floor(Math.min(this.perDecision / offers, MOST_STEPS_PER_OFFER));
  }
}
