import { type Columns, type Json, TailcastError } from "@tailcast/core";
import { rangeOf, savedFields } from "@tailcast/core/internal";
import { meanAndSpread } from "../logistic/mean-and-spread";

/** How one input is standardised. It is held within its training range, beyond which a network knows nothing. */
export interface InputScale {
  readonly mean: number;
  readonly spread: number;
  readonly least: number;
  readonly greatest: number;
}

export function inputScaleOf(values: Float64Array): InputScale {
  const [least, greatest] = rangeOf(values);
  return { ...meanAndSpread(values), least, greatest };
}

/** The value in sds from the mean; 0 for an input that never varied. */
export function standardised({ mean, spread, least, greatest }: InputScale, value: number): number {
  return spread > 0 ? (Math.min(greatest, Math.max(least, value)) - mean) / spread : 0;
}

export function restoreInputScale(saved: Json): InputScale {
  const fields = savedFields(saved, "scale of an input");
  const least = fields.number("least");
  return {
    mean: fields.number("mean"),
    spread: fields.number("spread", 0),
    least,
    greatest: fields.number("greatest", least),
  };
}

export function checkInputCount(x: Columns, scales: readonly InputScale[]): void {
  if (x.length === scales.length) return;
  throw new TailcastError(
    "BAD_DATA",
    `x has ${x.length} covariates, but the network was fitted to ${scales.length}`,
  );
}
