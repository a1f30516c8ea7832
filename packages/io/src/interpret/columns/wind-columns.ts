import { note } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import type { RawColumn } from "../../raw/raw-column";
import type { Content, RawTable } from "../../raw/raw-table";
import { isForecast, isUsual, splitUnit } from "../../spelling/column-names";
import { speedOf, windPairs } from "../../spelling/wind-components";
import { detectMembers } from "../roles/members";
import { MEMBER_NAME, VALUE_NAME } from "../roles/usual-names";
import { ColumnParser } from "./column-parser";

/**
 * A table whose only forecasts are the components of each member's wind, with the speeds in their place. The members may
 * have a row each or two columns each.
 */
export function withWindSpeeds(raw: RawTable, options: ReadOptions, content: Content): RawTable {
  const names = raw.columns.map(({ name }) => name);
  const pairs = windPairs(names);
  const { members, predictor, numeric = [] } = options;
  if (pairs.length === 0 || content !== "forecasts" || (members ?? predictor) !== undefined) return raw;
  const [{ name: file }] = raw.files;
  const others = names.filter((name) => !pairs.flat().includes(name));
  const hasMembers = (some: readonly string[]): boolean =>
    detectMembers({ file, names: some }, new Set(numeric)).length > 0;
  const isLong = pairs.length === 1 && others.some((name) => isUsual(name, [MEMBER_NAME]));
  const hasValues = others.some((name) => isForecast(name) || isUsual(name, [VALUE_NAME]));
  if (
    hasValues ||
    numeric.includes("*") ||
    hasMembers(others) ||
    !(isLong || hasMembers(pairs.map(([u]) => u)))
  )
    return raw;
  const parser = new ColumnParser(raw, options, content);
  const speeds = pairs.map(([u, v], j): RawColumn => {
    const { unit } = splitUnit(u);
    const name = `speed${isLong ? "" : j + 1}${unit ? ` (${unit.name})` : ""}`;
    return { name, values: speedOf(parser.numbers(u), parser.numbers(v)), words: [] };
  });
  const told = note(
    "wind-speed",
    `${file}: took the speed of the wind from ${pairs[0].join(" and ")}${isLong ? "" : ", and so on"}`,
  );
  return {
    ...raw,
    columns: [...raw.columns.filter(({ name }) => others.includes(name)), ...speeds],
    files: raw.files.map((own) => ({
      ...own,
      columns: [...own.columns, ...speeds.map(({ name }) => name)],
      remarks: [...(own.remarks ?? []), told],
    })),
  };
}
