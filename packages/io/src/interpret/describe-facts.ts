import { distinctFinite, rangeOf } from "@tailcast/core/internal";
import type { ReadOptions } from "../options/read-options";
import { movedByLead } from "../spelling/calendar";
import { isByPosition } from "./cases/stations";
import type { StatedUnit } from "./columns/common-unit";
import type { Basis, Facts } from "./facts";
import type { Coverage } from "./periods/coverage";
import type { Valued } from "./settle-values";

function unitFact(unit: StatedUnit | undefined): Facts["units"] {
  return unit ? { value: (unit.rate ?? unit.value).name, basis: unit.basis } : null;
}

function periodFact(coverage: Coverage | undefined): Facts["period"] {
  const value = distinctFinite(coverage?.hours ?? []);
  return coverage && value.length > 0 ? { value, basis: coverage.basis } : null;
}

/** What was settled, and how. `recalled` are the options that came from a model. */
export function describeFacts(valued: Valued, options: ReadOptions, recalled: ReadOptions): Facts {
  const { table, meaning } = valued.cases;
  const { statistic, obsStatistic } = valued;
  const { time, lead, station } = table;
  const ofOption = (...keys: (keyof ReadOptions)[]): Basis =>
    keys.some((key) => key in recalled) ? "model" : "option";
  const timeBasis = meaning?.basis === "option" ? ofOption("time", "issueTime") : meaning?.basis;
  // A lead that is not in hours can put the issue time beyond any date.
  const [first, last] = rangeOf(time && lead ? movedByLead(time, lead, -1) : []).map((at): string | null =>
    new Date(at).toJSON(),
  );
  return {
    units: unitFact(valued.forecastUnit),
    obsUnits: unitFact(valued.obsUnit),
    period: periodFact(options.period ? { ...valued.coverage, basis: ofOption("period") } : valued.coverage),
    obsPeriod: periodFact(valued.obsCoverage),
    statistic: valued.hasForecasts ? { value: statistic.value, basis: statistic.basis } : null,
    obsStatistic: table.obs
      ? {
          value: obsStatistic.value,
          basis: obsStatistic.basis === "option" ? ofOption("obsStatistic") : obsStatistic.basis,
        }
      : null,
    time: meaning && timeBasis ? { value: meaning.value, basis: timeBasis } : null,
    issueTime: timeBasis && first && last ? { value: [first, last], basis: timeBasis } : null,
    station: station
      ? {
          value: isByPosition(station) ? "position" : "id",
          basis: options.station === undefined ? "file" : ofOption("station"),
        }
      : null,
  };
}
