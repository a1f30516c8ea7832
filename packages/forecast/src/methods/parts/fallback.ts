import { type FittedMethod, savedFields, TailcastError } from "@tailcast/core";
import type { RestorableMethod } from "./built-in";
import { unconditional } from "./unconditional";

/** With fewer rows than this, a curve and a tail would mostly fit noise. */
const FEWEST_ROWS = 25;
/** Up to this many rows, a handful of wet days can be fitted perfectly, and the likelihood has no maximum. */
const THIN_ROWS = 500;

function tagged(fitted: FittedMethod, isFallback: boolean, notes: readonly string[]): FittedMethod {
  return Object.freeze({
    ...fitted,
    notes: [...notes, ...(fitted.notes ?? [])],
    toJSON: () => ({ isFallback: +isFallback, model: fitted.toJSON?.() ?? null }),
  });
}

/** The method, or the unconditional model with a note where there are too few rows. `noun` is what a row is. */
export function withFallback(method: RestorableMethod, noun = "rows"): RestorableMethod {
  return {
    name: method.name,
    fit(cases, observed, context) {
      const fallBack = (cause: string): FittedMethod =>
        tagged(unconditional.fit(cases, observed, context), true, [
          `${cause}, so a simpler model is used that ignores the forecast`,
        ]);
      if (observed.length < FEWEST_ROWS)
        return fallBack(`only ${observed.length} ${noun}, under the ${FEWEST_ROWS} that a curve needs`);
      try {
        return tagged(method.fit(cases, observed, context), false, []);
      } catch (error) {
        // In a large group this points at the data, and must not pass with a note.
        if (
          !(error instanceof TailcastError) ||
          error.code !== "NOT_CONVERGED" ||
          observed.length > THIN_ROWS
        )
          throw error;
        return fallBack(`the fit to ${observed.length} ${noun} did not converge`);
      }
    },
    restore(saved, context) {
      const fields = savedFields(saved, method.name);
      const isFallback = fields.number("isFallback", 0, 1) === 1;
      return tagged(
        (isFallback ? unconditional : method).restore(fields.value("model"), context),
        isFallback,
        [],
      );
    },
  };
}
