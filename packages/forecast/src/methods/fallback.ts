import { type FittedMethod, type ForecastMethod, savedFields } from "@tailcast/core";
import { unconditional } from "./unconditional";

/** With fewer rows than this, a curve and a tail would mostly fit noise. */
const FEWEST_ROWS = 25;

function tagged(fitted: FittedMethod, isFallback: boolean, notes: readonly string[]): FittedMethod {
  return Object.freeze({
    ...fitted,
    notes: [...notes, ...(fitted.notes ?? [])],
    toJSON: () => ({ isFallback: +isFallback, model: fitted.toJSON?.() ?? null }),
  });
}

/** The method, or the unconditional model with a note where there are too few rows. `noun` is what a row is. */
export function withFallback(method: Required<ForecastMethod>, noun = "rows"): Required<ForecastMethod> {
  return {
    name: method.name,
    fit(cases, observed, context) {
      if (observed.length >= FEWEST_ROWS) return tagged(method.fit(cases, observed, context), false, []);
      const note = `only ${observed.length} ${noun}, under the ${FEWEST_ROWS} that a curve needs, so a simpler model is used that ignores the forecast`;
      return tagged(unconditional.fit(cases, observed, context), true, [note]);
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
