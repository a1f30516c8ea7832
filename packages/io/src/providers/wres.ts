import { TailcastError } from "@tailcast/core";
import type { StatedPeriod } from "../raw/raw-table";
import { parseDecimal } from "../spelling/cells";
import { statisticNamed } from "../spelling/statistic";
import type { Dialect, ProvidedTable, Provider } from "./provider";

const REQUIRED = ["value_date", "variable_name", "location", "measurement_unit", "value"];
const [ISSUED, MEMBER] = ["start_date", "ensemblemember_id"];
const TIME_SCALE = ["timescale_in_minutes", "timescale_function"];

/** WRES takes a time scale up to this for an instant. */
const INSTANT_MINUTES = 1;

/** A time scale ends at the valid time. */
function periodOf([length, statistic]: readonly string[]): StatedPeriod | undefined {
  const minutes = parseDecimal(length);
  if (Number.isNaN(minutes)) return undefined;
  if (minutes <= INSTANT_MINUTES) return { hours: 0, endsAfter: 0 };
  return { hours: minutes / 60, endsAfter: 0, statistic: statisticNamed(statistic) };
}

function dialect({ file, place, names, body, options, remarks }: ProvidedTable): Dialect {
  const scaleAt = TIME_SCALE.map((name) => names.indexOf(name));
  const scaleOf = (cells: readonly string[]): string[] => scaleAt.map((j) => cells[j]?.trim() ?? "");
  const scale = scaleOf(body[0]?.cells ?? []);
  const isObserved = !names.includes(ISSUED) && !names.includes(MEMBER);
  const isNamed = [options.obs, options.members, options.predictor, ...(options.numeric ?? [])].includes(
    "value",
  );
  const isSingle = !isObserved && !names.includes(MEMBER) && !isNamed;
  const content = isObserved ? "the observation" : `the forecast${isSingle ? ", fcst" : ""}`;
  remarks.note("provider-format", `${file} is WRES's long CSV, and its value is ${content}`, {
    provider: "WRES",
  });
  return {
    header: names.map((name) => (isSingle && name === "value" ? "fcst" : name)),
    roles: {
      time: "value_date",
      issueTime: names.includes(ISSUED) ? ISSUED : undefined,
      station: "location",
      obs: isObserved ? "value" : undefined,
    },
    period: periodOf(scale),
    convert(cells, line) {
      if (scaleOf(cells).every((cell, j) => cell === scale[j])) return [cells];
      throw new TailcastError(
        "BAD_DATA",
        `${place(line)}: the time scale is not that of the first row; keep the rows of one time scale`,
      );
    },
  };
}

/** The CSV of NOAA's Water Resources Evaluation Service, with one value in each row. */
export const wres: Provider = {
  recognise: ({ heading }) => (REQUIRED.every((name) => heading.names.includes(name)) ? heading : undefined),
  dialect,
};
