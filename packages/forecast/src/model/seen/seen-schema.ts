import * as z from "zod/mini";
import { DAYS_IN_LEAP_YEAR } from "./calendar";
import { CLIMATE_LEVELS, MONTHS } from "./climate";
import type { Seen } from "./seen";

/** No ensemble is as large, and `predict` makes a column for each. */
const MOST_MEMBERS = 100_000;

/** How a model file holds what a group saw. */
export function seenSchema(): z.ZodMiniType<Seen> {
  const count = z.int().check(z.gte(0));
  const size = count.check(z.lte(MOST_MEMBERS));
  const day = z.int().check(z.gte(1), z.lte(DAYS_IN_LEAP_YEAR));
  const quantiles = z.array(z.number()).check(z.maxLength(CLIMATE_LEVELS.length));
  const stationClimate = z.object({ year: quantiles, months: z.array(quantiles).check(z.maxLength(MONTHS)) });
  const profile = z.object({
    median: z.number(),
    mean: z.number(),
    stretches: z.array(z.tuple([count, z.number(), z.number()])).check(z.refine((all) => all[0]?.[0] === 1)),
    longestRepeat: count,
    leastSpread: z.number(),
    drizzle: z.optional(z.object({ counts: z.array(z.array(count)), wetAgreement: count, decimals: count })),
  });
  return z.object({
    leads: z.array(z.number()),
    stations: z.array(z.string()),
    days: z.array(z.tuple([day, day]).check(z.refine(([first, last]) => first <= last))),
    hours: z.array(count),
    members: z
      .object({ usual: size, columns: size, most: size, isMonotone: z.optional(z.boolean()) })
      .check(
        z.refine(
          ({ usual, columns, most }) => usual <= most && most <= columns && usual >= Math.sign(columns),
        ),
      ),
    forecasts: z.optional(profile),
    added: z.optional(z.array(z.tuple([z.string(), profile]))),
    climate: z.optional(z.object({ pooled: quantiles, stations: z.array(stationClimate) })),
  });
}
