import { type ForecastTable, type Labels, selectRows, TailcastError } from "@tailcast/core";
import { blankColumn, countText, pick, rowsWhere, say } from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { isBookkeeping } from "../../spelling/column-names";
import { listed, quoted } from "../../spelling/wording";
import { type Draft, fileOf, keyOf, placeOf } from "../draft";
import { caseKey, type KeyColumn, RowIndex, same, seriesColumns } from "./row-index";

/** Cells of the wide table per row of the long one, past which the rows cannot be members of shared cases. */
const MOST_SPARSENESS = 50;

/** What the rows of one case share. Without a time, only the other columns can tell cases apart. */
function caseColumns(table: ForecastTable): KeyColumn[] {
  const { time, lead, obs, numbers, texts } = table;
  if (time) return caseKey(table, time);
  const keys = [...seriesColumns(table), ...(lead ? [lead] : [])];
  const labels = [...texts.values()].map(({ codes }) => codes);
  const isRowNumber = (name: string, values: Float64Array): boolean =>
    isBookkeeping(name) && new Set(values).size === table.rows;
  const others = [...numbers]
    .filter(([name, values]) => !isRowNumber(name, values))
    .map(([, values]) => values);
  return [...keys, ...others, ...labels, ...(obs ? [obs] : [])];
}

/**
 * Turns a table with a row per member into one with a column per member. Cases keep the order in which they
 * first appear. A member that a case lacks is missing there.
 */
export function widen<Long extends Draft>(draft: Long, labels: Labels, remarks: Remarks): Long {
  const { table } = draft;
  const [values] = table.members;
  const { firsts } = new RowIndex(caseColumns(table), table.rows);
  const origins = rowsWhere(table.rows, (row) => firsts[row] === row);
  const [cases, count] = [origins.length, labels.names.length];
  if (cases * count > MOST_SPARSENESS * table.rows) {
    throw new TailcastError(
      "BAD_DATA",
      say`${fileOf(draft)}: its ${cases} cases have few of their ${count} members in common; label the members alike in every case, or give ${{ option: "members", value: "none" }}`,
    );
  }
  const places = new Int32Array(table.rows);
  for (const [place, row] of origins.entries()) places[row] = place;
  const conflict = (first: number, row: number, what: string): TailcastError =>
    new TailcastError(
      "BAD_DATA",
      say`${placeOf(draft, first)} and ${placeOf(draft, row)} give different values for ${what} (${keyOf(table, row) || "no time"}); remove one, or name what tells them apart with ${{ option: "station" }}, ${{ option: "time" }} or ${{ option: "lead" }}`,
    );

  const members = labels.names.map(() => blankColumn(cases));
  const setBy = new Int32Array(cases * count).fill(-1);
  const obsRows = origins.slice();
  let repeats = 0;
  for (let row = 0; row < table.rows; row++) {
    const place = places[firsts[row]];
    const member = labels.codes[row];
    const earlier = setBy[place * count + member];
    if (earlier < 0) {
      setBy[place * count + member] = row;
      members[member][place] = values[row];
    } else if (same(values[earlier], values[row])) repeats++;
    else throw conflict(earlier, row, `member ${quoted(labels.names[member])}`);
    if (!table.obs || Number.isNaN(table.obs[row])) continue;
    if (Number.isNaN(table.obs[obsRows[place]])) obsRows[place] = row;
    else if (table.obs[obsRows[place]] !== table.obs[row])
      throw conflict(obsRows[place], row, "the observation");
  }
  if (repeats > 0)
    remarks.note(
      "repeats-dropped",
      `dropped ${countText(repeats, "row")} that repeated an earlier row exactly`,
      { rows: repeats },
    );

  const varies = (column: KeyColumn): boolean =>
    firsts.some((first, row) => !same(column[first], column[row]));
  const numbers = new Map([...table.numbers].filter(([, column]) => !varies(column)));
  const texts = new Map([...table.texts].filter(([, { codes }]) => !varies(codes)));
  const left = [...table.numbers.keys(), ...table.texts.keys()].filter(
    (name) => !numbers.has(name) && !texts.has(name),
  );
  const added = table.addedEnsembles?.find(({ columns }) => columns.some((name) => left.includes(name)));
  if (added)
    throw new TailcastError(
      "BAD_DATA",
      `${fileOf(draft)} has a row for each member, and the added ensemble ${added.name} differs between them; give it a file of its own`,
    );
  const ignored = left.length > 0 ? `; ignored ${listed(left)}, where the members of a case differ` : "";
  remarks.note(
    "long-table",
    `${countText(table.rows, "row")} make ${countText(cases, "case")} of ${countText(count, "member")}${ignored}`,
    { cases, members: count, ignored: left },
  );
  const { obs } = table;
  const wide = selectRows({ ...table, obs: undefined, members: [], numbers, texts }, origins);
  return {
    ...draft,
    origins,
    table: { ...wide, members, obs: obs && pick(obs, obsRows) },
  };
}
