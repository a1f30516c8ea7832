import { type Statistic, TailcastError } from "@tailcast/core";
import { countText, say } from "@tailcast/core/internal";
import type { StatedPeriod } from "../raw/raw-table";
import { headingAt, isComment, spanOf } from "../raw/row";
import { isBlank, parseDecimal } from "../spelling/cells";
import { listed } from "../spelling/wording";
import { type Dialect, namedObs, type ProvidedTable, type Provider } from "./provider";

const AGENCY = "agency_cd";

/** A column of values is named by the number of its series, its parameter and, for daily values, its statistic. */
const SERIES = /^\d+_(\d{5})(?:_(\d{5}))?$/;

const [DISCHARGE, RAIN] = ["00060", "00045"];
const UNITS: Readonly<Record<string, string>> = {
  [DISCHARGE]: "cfs",
  [RAIN]: "in",
  "00065": "ft",
  "00010": "degC",
};
const STATISTICS: Readonly<Record<string, Statistic>> = {
  "00001": "max",
  "00002": "min",
  "00003": "mean",
  "00006": "sum",
};
const NO_DATA = -999_999;

/** Enough of the words that stand in for values to show what they are. */
const SHOWN_WORDS = 5;

/** Whether a row gives each column's width and type, as in "5s 15s 20d 14n". */
function isWidths(cells: readonly string[]): boolean {
  const span = spanOf(cells);
  return span > 1 && cells.slice(0, span).every((cell) => /^\d+[sdn]$/i.test(cell.trim()));
}

/** The only series, or else the only one of discharge or rain. A day's mean or sum comes before its extremes. */
function defaultSeries(file: string, series: readonly string[]): string | undefined {
  const usual = series.filter((name) => [DISCHARGE, RAIN].includes(SERIES.exec(name)?.[1] ?? ""));
  const central = usual.filter((name) => /_0000[36]$/.test(name));
  const [only] = [series, usual, central].find(({ length }) => length === 1) ?? [];
  if (only !== undefined || series.length === 0) return only;
  throw new TailcastError(
    "BAD_DATA",
    say`${file} holds several USGS series; give ${{ option: "obs" }} one of ${listed(series)}`,
  );
}

/** Daily values cover the site's own day, whose zone the file does not tell. */
function periodOf(name: string): StatedPeriod | undefined {
  const [, parameter, statistic] = SERIES.exec(name) ?? [];
  if (statistic !== undefined)
    return STATISTICS[statistic] && { hours: 24, statistic: STATISTICS[statistic] };
  if (parameter === undefined) return undefined;
  return parameter === RAIN ? { endsAfter: 0, statistic: "sum" } : { hours: 0, endsAfter: 0 };
}

/** Where a later site's header has each of the first one's columns, or -1. Each site numbers its own series. */
function placesIn(later: readonly string[], names: readonly string[]): number[] {
  const unnumbered = (name: string): string => name.trim().replace(/^\d+_/, "");
  return names.map((name) =>
    later.includes(name)
      ? later.indexOf(name)
      : later.findIndex((other) => unnumbered(other) === unnumbered(name)),
  );
}

function dialect(table: ProvidedTable): Dialect {
  const { file, names, remarks } = table;
  const series = names.filter((name) => SERIES.test(name));
  const obs = namedObs(table) ?? defaultSeries(file, series);
  const obsAt = names.indexOf(obs ?? "");
  const unit = UNITS[SERIES.exec(obs ?? "")?.[1] ?? ""];
  const words = new Set<string>();
  let [wordCount, lackingSites] = [0, 0];
  let places: number[] | undefined;
  const stated = unit === undefined ? "" : `: ${obs} is in ${unit}`;
  remarks.note("provider-format", `${file} is a USGS RDB file${stated}`, { provider: "USGS", units: unit });
  return {
    header: names,
    roles: { station: "site_no", time: "datetime", obs, members: [] },
    units: new Map(obs !== undefined && unit !== undefined ? [[obs, unit]] : []),
    period: periodOf(obs ?? ""),
    screen(cells) {
      if (isComment(cells) || isWidths(cells)) return undefined;
      if (cells[0] !== AGENCY) return places?.map((place) => cells[place] ?? "") ?? cells;
      places = placesIn(cells, names);
      if (places[obsAt] < 0) lackingSites++;
      return undefined;
    },
    convert(cells) {
      const cell = cells[obsAt]?.trim() ?? "";
      const value = parseDecimal(cell);
      if (value === NO_DATA || (!/\d/.test(cell) && !isBlank(cell))) {
        if (words.size < SHOWN_WORDS) words.add(cell);
        wordCount++;
        cells[obsAt] = "";
      }
      return [cells];
    },
    finish() {
      if (wordCount > 0)
        remarks.note(
          "values-as-missing",
          `${file}: ${obs} counts as missing in ${countText(wordCount, "row")} with ${listed([...words])} for a value`,
          { column: obs, count: wordCount, words: [...words] },
        );
      if (lackingSites > 0)
        remarks.note(
          "series-missing",
          `${file}: ${obs} counts as missing at ${countText(lackingSites, "site")} with no such series`,
          { column: obs, sites: lackingSites },
        );
    },
  };
}

/** Tab-separated RDB files of the United States Geological Survey, in which each site has a header of its own. */
export const usgs: Provider = {
  recognise({ head }) {
    const index = head.findIndex(({ cells }, i) => cells[0] === AGENCY && isWidths(head[i + 1]?.cells ?? []));
    return index < 0 ? undefined : headingAt(head, index);
  },
  dialect,
};
