import type { Numbers } from "../data";
import { TailcastError } from "../error";
import { pick } from "../order";
import { typedTable } from "./check-table";
import type { ForecastTable, Labels, TableLike } from "./table";

function pickLabels({ names, codes }: Labels, rows: Numbers): Labels {
  return { names, codes: new Int32Array(pick(codes, rows)) };
}

/** A table of the given rows, counted from 0, in that order. */
export function selectRows(given: TableLike, rows: Numbers): ForecastTable {
  const table = typedTable(given);
  for (let i = 0; i < rows.length; i++) {
    if (Number.isInteger(rows[i]) && rows[i] >= 0 && rows[i] < table.rows) continue;
    throw new TailcastError(
      "BAD_DATA",
      `the table has no row ${rows[i]}; choose from 0 to ${table.rows - 1}`,
    );
  }
  return {
    ...table,
    rows: rows.length,
    obs: table.obs && pick(table.obs, rows),
    members: table.members.map((member) => pick(member, rows)),
    time: table.time && pick(table.time, rows),
    station: table.station && pickLabels(table.station, rows),
    lead: table.lead && pick(table.lead, rows),
    period: table.period && pick(table.period, rows),
    marks: table.marks && pickLabels(table.marks, rows),
    numbers: new Map([...table.numbers].map(([name, values]) => [name, pick(values, rows)])),
    texts: new Map([...table.texts].map(([name, labels]) => [name, pickLabels(labels, rows)])),
  };
}
