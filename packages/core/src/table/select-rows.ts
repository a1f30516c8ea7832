import { pick } from "../order";
import type { ForecastTable, Labels } from "./table";

function pickLabels({ names, codes }: Labels, rows: Int32Array): Labels {
  return { names, codes: rows.map((row) => codes[row]) };
}

/** A table of the given rows, in that order. */
export function selectRows(table: ForecastTable, rows: Int32Array): ForecastTable {
  return {
    ...table,
    rows: rows.length,
    obs: table.obs && pick(table.obs, rows),
    members: table.members.map((member) => pick(member, rows)),
    time: table.time && pick(table.time, rows),
    station: table.station && pickLabels(table.station, rows),
    lead: table.lead && pick(table.lead, rows),
    numbers: new Map([...table.numbers].map(([name, values]) => [name, pick(values, rows)])),
    texts: new Map([...table.texts].map(([name, labels]) => [name, pickLabels(labels, rows)])),
  };
}
