import { type ForecastTable, type Phrase, type Remark, TailcastError } from "@tailcast/core";
import {
  countText,
  momentColumns,
  note,
  phraseOf,
  prefixed,
  reported,
  reworded,
  say,
  warning,
  withEnsemble,
} from "@tailcast/core/internal";
import { matchingObstacle, matchingRows } from "./interpret/cases/added-rows";
import { keyOf } from "./interpret/draft";
import type { EnsembleFiles, ReadOptions } from "./options/read-options";
import { reopened, type Source } from "./raw/source";
import type { Reading } from "./reading";
import { spanText } from "./spelling/wording";

type Read = (sources: readonly Source[], options: ReadOptions) => Promise<Reading>;

/** No option reaches an added ensemble's files, so a message that advises one needs another way out. */
function withOwnWay(phrase: Phrase): Phrase {
  if (typeof phrase === "string") return phrase;
  return say`${phrase} (no option holds for an added ensemble's files, so first extract a table from them with that one)`;
}

/** The files are brought to the main table's places, period and unit. They are searched for its field first. */
async function readOwn(
  sources: readonly Source[],
  main: ForecastTable,
  given: ReadOptions,
  read: Read,
): Promise<Reading> {
  const {
    stations,
    interpolation,
    period = given.period,
    areas,
    missing,
    parameter,
  } = main.input?.options ?? {};
  const { variable, grib } = given;
  const options = {
    stations,
    interpolation,
    period,
    areas,
    missing,
    variable,
    grib,
    toUnits: main.units,
    obs: "none",
  };
  const again = parameter === undefined ? undefined : await reopened(sources);
  const isBadInput = (error: unknown): error is TailcastError => error instanceof TailcastError;
  return read(sources, { ...options, parameter })
    .catch((error) => (again && isBadInput(error) ? read(again, options) : Promise.reject(error)))
    .catch((error) => {
      throw isBadInput(error)
        ? new TailcastError(error.code, withOwnWay(phraseOf(error)), { cause: error })
        : error;
    });
}

/** The members, or else the one column that is the forecast. */
function forecastsOf({ members, numbers }: ForecastTable, file: string): readonly Float64Array[] {
  if (members.length > 0) return members;
  const names = [...numbers.keys()];
  const single = numbers.get(
    names.find((name) => name.toLowerCase() === "fcst") ?? momentColumns(names)?.mean ?? "",
  );
  if (single) return [single];
  throw new TailcastError(
    "BAD_DATA",
    `${file} has no members and no column fcst; call the members m1, m2 and so on`,
  );
}

/** The first row whose match covers another period, with the hours of both. */
function otherPeriod(
  main: ForecastTable,
  added: ForecastTable,
  rows: Int32Array,
): { row: number; own: number; other: number } | undefined {
  const [ours, theirs] = [main.period, added.period];
  if (!ours || !theirs) return undefined;
  const row = rows.findIndex((other, own) => Math.abs(ours[own] - theirs[other]) > 0);
  return row < 0 ? undefined : { row, own: ours[row], other: theirs[rows[row]] };
}

async function withFiles(
  main: ForecastTable,
  { name, sources }: EnsembleFiles,
  options: ReadOptions,
  read: Read,
): Promise<{ table: ForecastTable; remarks: Remark[] }> {
  const file = sources[0].name;
  const { table: added, remarks } = await readOwn(sources, main, options, read);
  const obstacle = matchingObstacle(main, added);
  if (obstacle)
    throw new TailcastError(
      "BAD_DATA",
      `${file} cannot be matched with the main forecasts, as only one has ${obstacle}; give both such a column`,
    );
  const rows = matchingRows(main, added);
  const matched = rows.filter((row) => row >= 0).length;
  if (matched === 0 && !options.model && !options.shard)
    throw new TailcastError(
      "BAD_DATA",
      `no row of ${file} matches a main forecast: it has ${keyOf(added, 0)}, and they have ${keyOf(main, 0)}; give the same stations, runs and valid times`,
    );
  const periods = otherPeriod(main, added, rows);
  if (periods) {
    const { row, own, other } = periods;
    // The main forecasts are gathered to a model's period unasked, and so are these.
    const again = options.model && other < own && options.period === undefined && (await reopened(sources));
    if (again) return withFiles(main, { name, sources: again }, { ...options, period: own }, read);
    throw new TailcastError(
      "BAD_DATA",
      say`a forecast in ${file} covers ${spanText(other)}, and the main one ${spanText(own)} (${keyOf(main, row)}); gather both with ${{ option: "period", value: Math.max(own, other) }}`,
    );
  }
  const members = forecastsOf(added, file).map((values) =>
    Float64Array.from(rows, (row) => values[row] ?? Number.NaN),
  );
  const text = `the added ensemble ${name} has ${countText(members.length, "member")}, for ${matched} of the ${main.rows} rows`;
  return {
    table: withEnsemble(main, name, members, added.input),
    remarks: [
      note("ensemble-added", text, { ensemble: name, members: members.length, rows: matched }),
      ...remarks
        .filter(({ severity }) => severity === "warning")
        .map((own) =>
          prefixed(`the added ensemble ${name}: `, reworded(own, withOwnWay(own.phrase ?? own.text))),
        ),
    ],
  };
}

/** Reads each added ensemble that has files of its own, and sets it beside the main forecasts. With a model, one that cannot be read is absent. */
export async function withEnsembleFiles(
  reading: Reading,
  options: ReadOptions,
  read: Read,
): Promise<Reading> {
  let { table } = reading;
  const remarks = [...reading.remarks];
  for (const files of table.rows > 0 ? (options.ensembleFiles ?? []) : []) {
    try {
      const joined = await withFiles(table, files, options, read);
      table = joined.table;
      remarks.push(...joined.remarks);
    } catch (error) {
      if (!options.model || !(error instanceof TailcastError)) throw error;
      const phrase = say`the added ensemble ${files.name} is left out: ${phraseOf(error)}`;
      remarks.push(warning("ensemble-unreadable", phrase, { ensemble: files.name }));
    }
  }
  return { ...reading, table, ...reported(remarks) };
}
