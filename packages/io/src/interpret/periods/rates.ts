import { say } from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { quoted, spanText } from "../../spelling/wording";
import type { Settled } from "../columns/settle-columns";
import type { Coverage } from "./coverage";

/** Warns if values in mm/h do not come by the hour, so that they may be mean rates and no amounts. */
export function doubtRates(
  { stated: { rateName }, content }: Settled,
  { basis, step }: Coverage,
  remarks: Remarks,
): void {
  if (rateName === undefined || basis !== "file" || step === 1 || Number.isNaN(step)) return;
  const option = content === "forecasts" ? "forecastPeriod" : "obsPeriod";
  remarks.warn(
    "rate-as-amount",
    say`${quoted(rateName)} is taken as the rain of one hour, but comes every ${spanText(step)}; if it is a mean rate, turn it into amounts in mm, or else confirm it with ${{ option, value: 1 }}`,
    { column: rateName, per: "hour" },
  );
}
