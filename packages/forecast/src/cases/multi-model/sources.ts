import type { Variable } from "@tailcast/core";
import { traitsOf } from "@tailcast/core/internal";
import type { Settings } from "../../options/settings";
import { requireColumn } from "../../table/columns";
import { type MemberRows, memberStrips, type TablePart } from "../../table/member-rows";
import { memberSorter } from "../ensemble-summary";

/** The scale on which ensembles are averaged: square roots for a variable that starts at 0, and otherwise its values. */
export interface AveragingScale {
  readonly isRoots: boolean;
  to(value: number): number;
  from(value: number): number;
}

export function averagingScale(variable: Variable): AveragingScale {
  return traitsOf(variable).floor === 0
    ? { isRoots: true, to: (value) => Math.sqrt(Math.max(0, value)), from: (root) => root * root }
    : { isRoots: false, to: (value) => value, from: (value) => value };
}

/** The main ensemble. In a table without members it is the single forecast, or the mean. */
export function mainMembers(table: TablePart, { predictor }: Settings): MemberRows {
  if (table.members.length > 0) return table;
  return { rows: table.rows, members: [requireColumn(table, predictor, "predictor")] };
}

/** Changes a member of a row, and never lowers it for being higher. */
export type Change = (value: number, row: number) => number;

/** Gives one row's members that are present, changed and ascending. */
export function sorterOf(ensemble: MemberRows, change: Change): (row: number) => Float64Array {
  const sorted = memberSorter(ensemble, undefined);
  return (row) => sorted(row).map((value) => change(value, row));
}

/** Each row's mean of the changed members; NaN in a row that has none. */
export function centresOf(ensemble: MemberRows, change: Change): Float64Array {
  const [sums, counts] = [new Float64Array(ensemble.rows), new Int32Array(ensemble.rows)];
  for (const { from, strip } of memberStrips(ensemble)) {
    for (const member of strip) {
      for (let i = 0; i < member.length; i++) {
        if (Number.isNaN(member[i])) continue;
        sums[from + i] += change(member[i], from + i);
        counts[from + i]++;
      }
    }
  }
  return sums.map((sum, row) => sum / counts[row]);
}
