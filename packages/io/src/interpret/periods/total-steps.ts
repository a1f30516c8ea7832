import type { PeriodRecord } from "@tailcast/core";
import { distinctFinite, say } from "@tailcast/core/internal";
import type { ModelLike } from "../../options/read-options";
import type { Remarks } from "../../raw/remarks";
import { spanText } from "../../spelling/wording";
import type { Settled } from "../columns/settle-columns";
import { type Coverage, hoursByRow, spansOf } from "./coverage";
import { recordOf } from "./period-record";

/**
 * The steps of running totals that will be summed again, or whose file states their spans. Each is as the leads have
 * `shown`, but no longer than its total or than the period that is `wanted`.
 */
export function stepsOfTotals(
  cases: Settled,
  shown: PeriodRecord | undefined,
  wanted?: Float64Array,
): Coverage {
  const limits = [spansOf(cases), wanted].filter((hours) => hours !== undefined);
  const hours = hoursByRow(cases, shown).map((own, row) =>
    Math.min(own, ...limits.map((limit) => limit[row])),
  );
  const record = recordOf(hours, cases.table.lead);
  const isStated = (cases.stated.totals ?? cases.stated.bucket) !== undefined;
  return {
    hours,
    basis: isStated ? "file" : "data",
    step: shown?.step ?? Number.NaN,
    record: record && { ...record, basis: isStated ? "stated" : "data", step: shown?.step },
  };
}

/** Totals whose spans are stated are brought to a model's periods, whatever steps they come in. */
export function statedTotals(
  cases: Settled,
  shown: PeriodRecord | undefined,
  model: ModelLike | undefined,
  remarks: Remarks,
): Coverage {
  const known = model?.input?.period;
  if (!known) {
    const own = stepsOfTotals(cases, shown);
    if (model)
      remarks.warn(
        "training-period-unknown",
        say`the model does not record what its forecasts covered, and is given amounts over ${distinctFinite(own.hours).map(spanText).join(" or ")}; state its period, as in ${{ option: "period", value: 24 }}`,
      );
    return own;
  }
  const lengths = hoursByRow(cases, known);
  const row = spansOf(cases)?.findIndex((hours, i) => hours !== lengths[i]) ?? -1;
  if (known.basis === "assumed" && row >= 0)
    remarks.warn(
      "training-period-unknown",
      say`the model's forecasts were only assumed to cover ${spanText(lengths[row])}, and the totals are brought to that; fit it again with ${{ option: "forecastPeriod" }} to say what they covered`,
      { hours: lengths[row] },
    );
  return { ...stepsOfTotals(cases, shown, lengths), windows: { lengths, basis: "model" } };
}
