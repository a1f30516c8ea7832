import type { Remark } from "@tailcast/core";
import { say, warning } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { isComponent } from "../../spelling/wind-components";
import { quoted } from "../../spelling/wording";
import { sampleRows, typicalSize } from "../amounts/sample";
import type { Settled } from "../columns/settle-columns";
import { isNamedAsMember } from "../roles/members";

/** Members forecast one thing, so over this many rows that are not dry none is this many times the size of another. */
const LEAST_ROWS = 30;
const MOST_RATIO = 5;
const SAMPLED_ROWS = 1000;

/** Warns of columns that were taken for members by their numbers alone, and are of unlike size. */
function sizeWarnings({ table, roles, raw }: Settled, { members, model }: ReadOptions): Remark[] {
  const isCertain =
    members !== undefined || model !== undefined || raw.files.some((file) => file.roles?.members);
  if (isCertain || roles.members.length < 2 || roles.members.some(isNamedAsMember)) return [];
  const rows = sampleRows(table.rows, SAMPLED_ROWS);
  const sized = table.members
    .map((values, j) => {
      const sizes = Array.from(rows, (row) => Math.abs(values[row])).filter(Number.isFinite);
      return { name: roles.members[j], size: typicalSize(sizes), wet: sizes.filter(Boolean).length };
    })
    .filter(({ size }) => size >= 0)
    .sort((a, b) => a.size - b.size);
  const [small, large] = [sized[0], sized[sized.length - 1]];
  if (!large || large.wet < LEAST_ROWS || large.size <= MOST_RATIO * small.size) return [];
  const [one, other] = [small, large].map(
    ({ name, size }) => `${quoted(name)} averages ${Number(size.toPrecision(3))}`,
  );
  return [
    warning(
      "members-unlike",
      say`the numbered columns are taken for members, but ${one} and ${other}; if they are covariates, give ${{ option: "members", value: "none" }}, or else name them with ${{ option: "members" }}`,
      { columns: [small.name, large.name] },
    ),
  ];
}

/** Signs that the members are not what they were taken for: covariates, or one component of the wind. */
export function oddMemberWarnings(cases: Settled, options: ReadOptions): Remark[] {
  const { raw, roles, table } = cases;
  const [name] = (roles.members[0] ?? "").split("[");
  // In a table of one's own, U may well name the speed.
  const isNoSpeed = (): boolean =>
    raw.files[0].roles?.members !== undefined || table.members[0].some((value) => value < 0);
  if (options.variable !== "wind" || !isComponent(name) || !isNoSpeed()) return sizeWarnings(cases, options);
  const text = `${quoted(name)} is one component of the wind, and is less than its speed; give files that have both, and read both`;
  return [warning("one-component", text, { parameter: name })];
}
