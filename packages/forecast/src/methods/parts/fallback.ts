import { type FittedMethod, type Remark, TailcastError } from "@tailcast/core";
import { note, noted, remarksOf, savedFields } from "@tailcast/core/internal";
import type { RestorableMethod } from "./built-in";
import { unconditional } from "./unconditional";

/** With fewer rows than this, a curve and a tail would mostly fit noise. */
const FEWEST_ROWS = 25;
/** Up to this many rows, a handful of wet days can be fitted perfectly, and the likelihood has no maximum. */
const THIN_ROWS = 500;

/** A model for too few rows. `outcome` completes "a simpler model is used". */
export interface Fallback {
  readonly method: RestorableMethod;
  readonly outcome: string;
  /** The rows that it needs. */
  readonly fewest: number;
}

/** Needs no rows at all. */
export const IGNORING: Fallback = { method: unconditional, outcome: " that ignores the forecast", fewest: 0 };

/** `place` is that of the fallback, counted from 1, or 0 for the method itself. */
function tagged(fitted: FittedMethod, place: number, notes: readonly Remark[]): FittedMethod {
  return Object.freeze({
    ...fitted,
    ...noted([...notes, ...remarksOf(fitted)]),
    toJSON: () => ({ isFallback: place, model: fitted.toJSON?.() ?? null }),
  });
}

/**
 * The method, or where there are too few rows the first of the simpler ones that has enough, with a note. The last
 * of those must need none. `noun` is what a row is.
 */
export function withFallback(
  method: RestorableMethod,
  noun = "rows",
  simpler: readonly Fallback[] = [IGNORING],
): RestorableMethod {
  return {
    ...method,
    fit(cases, observed, context) {
      function fallBack(cause: string): FittedMethod {
        const place = simpler.findIndex(({ fewest }) => observed.length >= fewest);
        const { method: model, outcome } = simpler[place];
        const values = { rows: observed.length, counted: noun, model: model.name };
        const remark = note("simpler-model", `${cause}, so a simpler model is used${outcome}`, values);
        return tagged(model.fit(cases, observed, context), place + 1, [remark]);
      }
      if (observed.length < FEWEST_ROWS)
        return fallBack(`only ${observed.length} ${noun}, under the ${FEWEST_ROWS} that a curve needs`);
      try {
        return tagged(method.fit(cases, observed, context), 0, []);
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
      const place = Math.floor(fields.number("isFallback", 0, simpler.length));
      const own = place > 0 ? simpler[place - 1].method : method;
      return tagged(own.restore(fields.value("model"), context), place, []);
    },
  };
}
