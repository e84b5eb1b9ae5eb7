/** How much work custom rules may do. It is counted in Rego's steps and not by a clock, so a replay agrees. */
const STEPS_PER_DECISION = 10_000_000;
const MOST_STEPS_PER_OFFER = 1_000_000;

export class StepAllowance {
  /** Over all the decisions that it was given to. */
  spent = 0;

  constructor(private readonly perDecision = STEPS_PER_DECISION) {}

  /** For one of several decisions that together count as one, such as a policy's tests. */
  static forOneOf(decisions: number): StepAllowance {
    return new StepAllowance(STEPS_PER_DECISION / decisions);
  }

  /** Each offer has an equal share, so that a costly one takes nothing from the others. */
  shareOf(offers: number): number {
    return Math.floor(Math.min(this.perDecision / offers, MOST_STEPS_PER_OFFER));
  }
}
