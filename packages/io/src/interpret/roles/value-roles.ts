import { TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { isBookkeeping, isCoordinate, squeezed } from "../../spelling/column-names";
import { listed } from "../../spelling/wording";
import { numericColumns } from "./asked-columns";
import type { Claims } from "./claims";
import { detectMembers } from "./members";
import type { Evidence, Roles } from "./roles";
import { memberPatterns } from "./single-roles";
import { LEVEL_NAME, MEMBER_NAME, VALUE_NAME } from "./usual-names";

/** The one column of values among `names`: the only one of numbers, or the only one with a usual name. */
export function valueColumn(evidence: Evidence, names: readonly string[], option: "obs" | "members"): string {
  const candidates = names.filter(
    (name) =>
      evidence.holds(name, "numbers") &&
      !isCoordinate(name) &&
      !isBookkeeping(name) &&
      !LEVEL_NAME.test(squeezed(name)),
  );
  const usual = candidates.filter((name) => VALUE_NAME.test(squeezed(name)));
  const [only] = [candidates, usual].find(({ length }) => length === 1) ?? [];
  if (only !== undefined) return only;
  // A column of values with a stray word in it is better refused at that word.
  const spoiled = names.filter((name) => VALUE_NAME.test(squeezed(name)));
  if (candidates.length === 0 && spoiled.length === 1) return spoiled[0];
  throw new TailcastError(
    "BAD_DATA",
    say`${evidence.file}: it is not clear which column holds the values; give ${{ option }} one of ${listed(candidates.length > 0 ? candidates : evidence.names)}`,
  );
}

/** Operational ensembles have at least this many members, and numbered covariates seldom come in such numbers. */
const USUAL_MEMBERS = 10;

/** How many numbered columns make an ensemble. Beside `fcst`, they are likelier to be covariates. */
function leastMembers(names: readonly string[], { model, predictor, numeric }: ReadOptions): number {
  const needsMembers = model !== undefined && (predictor === undefined || Boolean(model.members));
  if (needsMembers || !names.some((name) => squeezed(name) === "fcst")) return 0;
  return numeric?.includes("*") ? Number.POSITIVE_INFINITY : USUAL_MEMBERS;
}

/** The members of a wide table, or a long table's column of values and that of its members' labels. */
export function memberRoles(
  header: Evidence,
  options: ReadOptions,
  claims: Claims,
): Pick<Roles, "member" | "members"> {
  const patterns = memberPatterns(options);
  const rest = { file: header.file, names: claims.free() };
  const { forecast, members: hinted = forecast === undefined ? undefined : [forecast] } = header.hints;
  const members = patterns
    ? [...new Set(patterns.flatMap((pattern) => claims.claim(pattern, "members")))]
    : (hinted?.filter((name) => !claims.has(name)) ??
      detectMembers(rest, numericColumns(header, options, new Set()), leastMembers(rest.names, options)));
  const mayBeLong = members.length === (patterns ? 1 : 0);
  const member = claims.free(MEMBER_NAME).find((name) => mayBeLong && header.holds(name, "member labels"));
  claims.take(member, "members");
  if (member !== undefined && !patterns) members.push(valueColumn(header, claims.free(), "members"));
  return { member, members };
}
