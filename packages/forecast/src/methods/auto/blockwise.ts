import { casesBetween } from "../../cases/cases";
import type { Estimate } from "./estimate";
import { type Inputs, someInputs } from "./inputs";

/** Enough rows that each station of a large network has some dozens of them. */
const BLOCK_ROWS = 32_768;

/** Lets a step change an estimate some rows at a time. A step makes dozens of columns, which would take much memory for all rows. */
export function blockwise(
  estimate: Estimate,
  inputs: Inputs,
  step: (estimate: Estimate, inputs: Inputs, from: number) => void,
): void {
  const { cases } = inputs;
  const { location, logScale, variances } = estimate;
  for (let from = 0; from < cases.length; from += BLOCK_ROWS) {
    const to = Math.min(cases.length, from + BLOCK_ROWS);
    const part = (column: Float64Array): Float64Array => column.subarray(from, to);
    step(
      {
        location: part(location),
        logScale: part(logScale),
        variances: variances && [part(variances[0]), part(variances[1])],
      },
      someInputs(inputs, to - from === cases.length ? cases : casesBetween(cases, from, to), part),
      from,
    );
  }
}
