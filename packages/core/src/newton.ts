/** A regular fit takes about 10 steps, so one that needs this many has no minimum to find. */
const MOST_STEPS = 200;
/** Armijo's rule: a step must bring this share of the gain that its slope promises. */
const SUFFICIENT_GAIN = 0.1;
/** A step shorter than this share of a full one moves no coefficient. */
const LEAST_SHARE = 1e-15;
/** The rounding in a sum of losses, relative to its size and its number of terms. */
const LOSS_ROUNDING = 1e-12;

/** A loss at one set of coefficients, with whatever its derivatives need. */
interface State {
  readonly coefficients: Float64Array;
  readonly loss: number;
}

/** A full Newton step, to be subtracted from the coefficients. */
export interface NewtonStep {
  /** H⁻¹g, for the gradient g and the curvature H. */
  readonly change: Float64Array;
  /** g · H⁻¹g, which is twice the fall in a quadratic loss. */
  readonly gain: number;
}

/** A loss that is a sum over `rows`, to be minimised. */
export interface NewtonProblem<Own extends State, Step extends NewtonStep = NewtonStep> {
  readonly rows: number;
  stateAt(coefficients: Float64Array): Own;
  /** Nothing, if the loss has no single minimum. */
  stepFrom(state: Own): Step | undefined;
  isShortEnough(step: NewtonStep): boolean;
}

/**
 * Newton's method with step halving. It returns the state from which the next step is short enough, and that step,
 * or nothing if it finds no minimum.
 */
export function minimiseByNewton<Own extends State, Step extends NewtonStep = NewtonStep>(
  { rows, stateAt, stepFrom, isShortEnough }: NewtonProblem<Own, Step>,
  start: Float64Array,
): { state: Own; step: Step } | undefined {
  let state = stateAt(start);
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const step = stepFrom(state);
    if (!step || isShortEnough(step)) return step && { state, step };
    const { coefficients, loss } = state;
    // Close to the minimum, rounding in the loss is larger than the gain.
    const rounding = LOSS_ROUNDING * (Math.abs(loss) + rows);
    for (let share = 1; ; share /= 2) {
      state = stateAt(coefficients.map((value, j) => value - share * step.change[j]));
      if (state.loss <= loss - SUFFICIENT_GAIN * share * step.gain + rounding || share < LEAST_SHARE) break;
    }
  }
  return undefined;
}
