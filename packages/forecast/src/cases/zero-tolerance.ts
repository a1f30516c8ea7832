import type { Variable } from "@tailcast/core";
import { traitsOf } from "@tailcast/core/internal";
import type { MemberRows } from "../table/member-rows";
import { memberReach } from "../table/members";

/** Packing noise is below this share of the mean top member: about 0.0005 mm for daily rain. */
const NOISE_SHARE = 1e-4;
/** Negative members can show that it is larger, up to this many times: about 0.01 mm, which no gauge records. */
const MOST_NOISE = 20;

/**
 * For rain, the size up to which a member counts as zero. GRIB packing leaves dry members slightly off zero, on both
 * sides, so the negative ones show how far. Both measures scale with the data, so the unit does not matter.
 */
export function zeroToleranceOf(table: MemberRows, variable: Variable): number | undefined {
  if (!traitsOf(variable).hasDryDays) return undefined;
  const { typical, least } = memberReach(table);
  return Math.max(NOISE_SHARE * typical, Math.min(-least, MOST_NOISE * NOISE_SHARE * typical));
}
