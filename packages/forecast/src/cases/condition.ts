import { type ForecastTable, type Remark, TailcastError } from "@tailcast/core";
import { isFromMembers, note, say } from "@tailcast/core/internal";
import { checkPredictor } from "../options/predictor";
import { findLabels, requireColumn } from "../table/columns";
import { summarize } from "./ensemble-summary";
import { memberPredictor } from "./predictor";

type Test = (row: number) => boolean;

const CLAUSE = /^([^<>=!]+)(<=|>=|==|!=|<|>|=)([^<>=!]+)$/;
const OPERATORS: Readonly<Record<string, (value: number, limit: number) => boolean>> = {
  "<": (value, limit) => value < limit,
  "<=": (value, limit) => value <= limit,
  ">": (value, limit) => value > limit,
  ">=": (value, limit) => value >= limit,
  "=": (value, limit) => value === limit,
  "==": (value, limit) => value === limit,
  "!=": (value, limit) => value < limit || value > limit,
};

function valuesOf(table: ForecastTable, name: string): Float64Array {
  if (table.lead && (name === "lead" || name === table.keyNames?.lead)) return table.lead;
  if (table.members.length === 0 || !isFromMembers(name)) return requireColumn(table, name, "where");
  return memberPredictor(summarize(table, undefined), checkPredictor(table, name));
}

function clauseTest(table: ForecastTable, clause: string, isShard: boolean): Test {
  const [, name, operator, text] = CLAUSE.exec(clause)?.map((part) => part.trim()) ?? [];
  if (/^obs(erved|ervations?)?$/i.test(name)) {
    throw new TailcastError(
      "BAD_OPTION",
      say`${{ option: "where" }} cannot use the observation, since that rewards forecasts that are always high; use a forecast, such as 'max>5' or 'fcst>5'`,
    );
  }
  const labels = name && findLabels(table, name);
  if (labels && operator.endsWith("=") && !/[<>]/.test(operator)) {
    const code = labels.names.indexOf(text);
    if (code < 0 && !isShard)
      throw new TailcastError(
        "BAD_DATA",
        say`${{ option: "where" }}: no row has ${name} "${text}"; check the spelling`,
      );
    return (row) => OPERATORS[operator](labels.codes[row], code);
  }
  const limit = text ? Number(text) : Number.NaN;
  if (!name || !Number.isFinite(limit)) {
    throw new TailcastError(
      "BAD_OPTION",
      say`${{ option: "where" }} cannot read "${clause.trim()}"; give a name, a comparison and a number, such as 'max>5' or 'mean>=1,lead<=48'`,
    );
  }
  const values = valuesOf(table, name);
  return (row) => OPERATORS[operator](values[row], limit);
}

/**
 * Tells whether a row meets every comparison in a text such as `max>5,lead<=48`. A missing value meets none.
 * A shard may lack a name that the text mentions.
 */
export function conditionTest(table: ForecastTable, where: string | undefined, isShard = false): Test {
  const tests = where?.split(/,|&&?| and /i).map((clause) => clauseTest(table, clause, isShard)) ?? [];
  return (row) => tests.every((test) => test(row));
}

/** A note that counts the rows that meet a condition. Throws if there are none. */
export function conditionNotes(where: string | undefined, met: number, usable: number): Remark[] {
  if (where === undefined) return [];
  if (met === 0)
    throw new TailcastError(
      "TOO_FEW_ROWS",
      say`no usable row meets ${{ option: "where" }}, which is '${where}'; loosen it`,
    );
  return [
    note(
      "rows-selected",
      `${met} of ${usable} usable rows meet ${where}; only they are scored, against their own climatology`,
      { rows: met, usable },
    ),
  ];
}
