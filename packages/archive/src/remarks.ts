import type { Remark } from "@tailcast/core";
import { countText, minuteText, note, say, warning } from "@tailcast/core/internal";
import { isComponent } from "@tailcast/io/internal";
import type { Quantity } from "./arrays/quantity";
import type { Credit } from "./store/open-store";

/** A run that was not stored, since the archive does not have all of it. */
export interface IncompleteRun {
  /** In milliseconds since 1970. */
  readonly issued: number;
  readonly reason: string;
}

export function creditNote({ attribution, licence, terms }: Credit): Remark {
  const whose = attribution.replace(/\.$/, "") || "the archive names nobody to credit";
  const addresses = terms.length > 0 ? ` (${terms.join(" and ")})` : "";
  const how = licence ? `the licence is ${licence}${addresses}` : "it states no licence";
  return note("credit", `Data: ${whose}; ${how}`, { attribution, licence, terms });
}

export function componentWarnings({ fields: [{ name }, second] }: Quantity): Remark[] {
  if (second || !isComponent(name)) return [];
  return [
    warning("one-component", `${name} is one component of the wind; for the speed, name both, as in 10u,10v`),
  ];
}

/** `runs` are the newest first, and `latest` is the issue time of the latest whole run. */
export function incompleteWarnings(runs: readonly IncompleteRun[], latest: number): Remark[] {
  const [newer, older] = [true, false].map((isNewer) =>
    runs.filter(({ issued }) => issued > latest === isNewer),
  );
  const values = (own: readonly IncompleteRun[]): Remark["values"] => ({
    runs: own.map(({ issued }) => minuteText(issued)),
  });
  return [
    newer.length > 0 &&
      warning(
        "latest-run-incomplete",
        say`the run of ${minuteText(newer[0].issued)} is incomplete, so the latest whole run is that of ${minuteText(latest)}: ${newer[0].reason}; fetch again later, or if its last leads come late, leave them out with ${{ option: "maxLead" }}`,
        values(newer),
      ),
    older.length > 0 &&
      warning(
        "runs-incomplete",
        `left out ${countText(older.length, "earlier run")} that the archive has only in part, such as that of ${minuteText(older[0].issued)}: ${older[0].reason}`,
        values(older),
      ),
  ].filter((remark) => remark !== false);
}
