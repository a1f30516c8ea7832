import type { Json } from "@tailcast/core";
import { type Committee, restoreCommittee, scaleOf } from "@tailcast/regression/internal";
import { blockwise } from "../blockwise";
import type { Estimate } from "../estimate";
import type { Inputs } from "../inputs";
import type { NetworkColumns } from "./columns";

/** The network moves the location and the log scale. */
export const OUTPUTS = 2;

/** A correction of the logistic distributions by small networks. */
export interface Network {
  readonly committee: Committee;
  readonly columnsOf: NetworkColumns;
}

/** `parts` is for training rows, each of which then gets the one network that left it out. */
export function addNetwork(
  estimate: Estimate,
  inputs: Inputs,
  { committee, columnsOf }: Network,
  parts?: Uint8Array,
): void {
  blockwise(estimate, inputs, (part, own, from) => {
    const [shifts, stretches] = committee.predict(columnsOf(own, part), parts?.subarray(from));
    const { location, logScale } = part;
    for (let row = 0; row < location.length; row++) {
      location[row] += shifts[row] * scaleOf(logScale[row]);
      logScale[row] += stretches[row];
    }
  });
}

export function restoreNetwork(saved: Json, columnsOf: NetworkColumns): Network {
  return { committee: restoreCommittee(saved, OUTPUTS), columnsOf };
}
