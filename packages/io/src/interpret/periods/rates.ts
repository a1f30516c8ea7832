import type { Remark } from "@tailcast/core";
import { say, warning } from "@tailcast/core/internal";
import { quoted, spanText } from "../../spelling/wording";
import type { Settled } from "../columns/settle-columns";
import type { Coverage } from "./coverage";

/** A warning if values in mm/h do not come by the hour, so that they may be mean rates and no amounts. */
export function rateWarnings(
  { stated: { rateName }, content }: Settled,
  { basis, step }: Coverage,
): Remark[] {
  if (rateName === undefined || basis !== "file" || step === 1 || Number.isNaN(step)) return [];
  const option = content === "forecasts" ? "forecastPeriod" : "obsPeriod";
  return [
    warning(
      "rate-as-amount",
      say`${quoted(rateName)} is taken as the rain of one hour, but comes every ${spanText(step)}; if it is a mean rate, turn it into amounts in mm, or else confirm it with ${{ option, value: 1 }}`,
      { column: rateName, per: "hour" },
    ),
  ];
}
