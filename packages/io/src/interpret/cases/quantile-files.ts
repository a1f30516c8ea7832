import { type ForecastTable, type Labels, TailcastError } from "@tailcast/core";
import { rangeOf, say, stationFinder } from "@tailcast/core/internal";
import { rawPart } from "../../raw/raw-part";
import type { RawFile, RawTable } from "../../raw/raw-table";
import type { Remarks } from "../../raw/remarks";
import { isQuantile, isResult } from "../../spelling/column-names";
import { METRES_RATIO } from "../checks/size-suspicions";
import { keyOf } from "../draft";
import { type KeyColumn, RowIndex, seriesColumns } from "./row-index";

/** Where some files hold quantiles or chances and others do not, the two kinds apart. They tell of the same cases, each in its own way. */
export function splitQuantileFiles(raw: RawTable): { quantiles: RawTable; others: RawTable } | undefined {
  const hasResults = ({ columns }: RawFile): boolean => columns.some(isResult);
  if (!raw.files.some(hasResults) || raw.files.every(hasResults)) return undefined;
  return { quantiles: rawPart(raw, hasResults), others: rawPart(raw, (file) => !hasResults(file)) };
}

/** The keys that both tables have, with the stations of the first by the codes of the second. */
function sharedKeys(ours: ForecastTable, theirs: ForecastTable): [KeyColumn, KeyColumn][] {
  const byTheirCodes = ({ names, codes }: Labels, known: Labels): Int32Array => {
    const places = names.map(stationFinder(known.names));
    return codes.map((code) => places[code]);
  };
  const numbers = [...ours.numbers].filter(([, values]) => seriesColumns(ours).includes(values));
  const pairs: (KeyColumn | undefined)[][] = [
    [ours.time, theirs.time],
    [ours.lead, theirs.lead],
    [ours.station && theirs.station && byTheirCodes(ours.station, theirs.station), theirs.station?.codes],
    ...numbers.map(([name, values]) => [values, theirs.numbers.get(name)]),
  ];
  return pairs.filter((pair): pair is [KeyColumn, KeyColumn] => pair.every(Boolean));
}

/** Whether the greatest of the lowest quantiles and the greatest member differ as millimetres and metres do. */
function areFarApart({ numbers }: ForecastTable, { members }: ForecastTable): boolean {
  const greatest = (values: Float64Array): number => rangeOf(values)[1];
  const quantile = Math.min(
    ...[...numbers].filter(([name]) => isQuantile(name)).map(([, values]) => greatest(values)),
  );
  const member = Math.max(...members.map(greatest));
  return member > 0 && Number.isFinite(quantile) && quantile > METRES_RATIO * member;
}

/** A table of quantiles with the members, and any observations that it lacks, of the same cases in another table. */
export function besideMembers(
  quantiles: ForecastTable,
  raw: ForecastTable,
  [ourFile, theirFile]: readonly string[],
  remarks: Remarks,
): ForecastTable {
  const keys = sharedKeys(quantiles, raw);
  const [ours, theirs] = [0, 1].map((side) => keys.map((pair) => pair[side]));
  const index = new RowIndex(theirs, raw.rows);
  const refuse = (problem: string): never => {
    throw new TailcastError(
      "BAD_DATA",
      `${ourFile} has quantiles and ${theirFile} has none, so their rows are matched by time, station and lead; but ${problem}`,
    );
  };
  if (!quantiles.time || !raw.time || index.firsts.some((first, row) => first !== row))
    refuse("those do not tell the rows apart; give both files these columns");
  const rows = new Int32Array(quantiles.rows).map((_, row) => index.find(ours, row));
  const matched = rows.filter((row) => row >= 0).length;
  if (matched === 0)
    refuse(
      `none match: one has ${keyOf(quantiles, 0)} and the other ${keyOf(raw, 0)}; read the raw forecasts with the same options as for the prediction`,
    );
  remarks.note(
    "quantiles-matched",
    `${matched} of the ${quantiles.rows} rows of quantiles are matched with one of the ${raw.rows} in ${theirFile}`,
    { rows: matched },
  );
  if (quantiles.units && !raw.units && raw.members.length > 0) {
    const assumed = say`${theirFile} states no unit, and its members are taken to be in ${quantiles.units} as the quantiles are; if not, give ${{ option: "units" }}`;
    const values = { files: [theirFile], units: quantiles.units };
    if (areFarApart(quantiles, raw)) remarks.warn("units-differ", assumed, values);
    else remarks.note("unit-assumed", assumed, values);
  }
  const lookUp = (values: Float64Array): Float64Array =>
    Float64Array.from(rows, (row) => values[row] ?? Number.NaN);
  const [own, found] = [quantiles.obs, raw.obs && lookUp(raw.obs)];
  return {
    ...quantiles,
    obs: own && found ? found.map((value, row) => (Number.isNaN(value) ? own[row] : value)) : (own ?? found),
    members: raw.members.length > 0 ? raw.members.map(lookUp) : quantiles.members,
    numbers: new Map([
      ...[...raw.numbers].map(([name, values]) => [name, lookUp(values)] as const),
      ...quantiles.numbers,
    ]),
    units: raw.units ?? quantiles.units,
  };
}
