/** What a group has learned of one added ensemble. All is on square roots for a variable that starts at 0, and otherwise on its values. */
export interface AddedPart {
  readonly name: string;
  /** shift + stretch × member has the climate of the main ensemble. */
  readonly shift: number;
  readonly stretch: number;
  /** What each station needs on top of that: a factor for roots, and otherwise a further shift. */
  readonly stations: readonly (readonly [name: string, correction: number])[];
  /** From 0 to 1. The main ensemble has what the added ones leave. */
  readonly weight: number;
  /** The members in the median training row that had any. */
  readonly members: number;
  /** The furthest that its mean then lay from the main ensemble's in training. */
  readonly disagreement: number;
  /** A high mean of the main ensemble, and the least mean that this one had in the training rows from there up. */
  readonly whenHigh: readonly [main: number, least: number];
}
