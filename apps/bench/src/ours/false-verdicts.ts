import { createRandom, deriveSeed } from "@tailcast/core";
import { DAY } from "@tailcast/core/internal";
import { tableFromColumns, verify } from "@tailcast/forecast";

/** The wrong forecast is this share of the true quantile. */
const LOW = 0.9;

/** A record of so many days, at one level. */
export interface VerdictSetting {
  readonly days: number;
  readonly level: number;
}

/** Whether the test alone, and whether the verdict, calls a forecast that runs low better than the true quantile. */
export interface VerdictOutcome {
  readonly isSignificant: boolean;
  readonly decidable: boolean;
}

/** Simulated amounts are exponential, with a scale that changes from day to day and that both forecasts know. */
export function verdictReplication({ days, level }: VerdictSetting, replication: number): VerdictOutcome {
  const random = createRandom(deriveSeed(1, "verdict", days, level, replication));
  const scales = Array.from({ length: days }, () => 1 + 9 * random());
  const obs = scales.map((scale) => -scale * Math.log(random()));
  const truth = scales.map((scale) => -scale * Math.log(1 - level));
  const time = scales.map((_, day) => day * DAY);
  const table = tableFromColumns({
    obs: [...obs, ...obs],
    time: [...time, ...time],
    method: [...truth.map(() => "true"), ...truth.map(() => "low")],
    [`q${level}`]: [...truth, ...truth.map((quantile) => LOW * quantile)],
  });
  const pair = verify(table).comparisons.find(
    ({ method, against }) => ![method, against].includes("climatology"),
  );
  return { isSignificant: pair?.method === "low" && pair.pValue < 0.05, decidable: pair?.decidable === true };
}
