import { type InputRecord, type Station, TailcastError, type Variable } from "@tailcast/core";
import { REMEMBERED, STATISTICS, traitsOf } from "@tailcast/core/internal";
import * as z from "zod/mini";

export function stationSchema(): z.ZodMiniType<Station> {
  return z.object({
    id: z.string(),
    latitude: z.number().check(z.gte(-90), z.lte(90)),
    longitude: z.number(),
    height: z.optional(z.number()),
  });
}

/** How a model file holds the way that its training table was read. Parsing drops any other field. */
export function inputSchema(): z.ZodMiniType<InputRecord> {
  const text = z.optional(z.string());
  const statistic = z.optional(z.enum(STATISTICS));
  const hours = z.number().check(z.gte(0));
  const areaPart = z.object({
    station: z.string(),
    area: z.string(),
    weight: z.optional(z.number().check(z.gte(0))),
  });
  const kinds = {
    text: z.string(),
    texts: z.array(z.string()),
    entries: z.array(z.string()),
    shift: z.number(),
    period: hours,
    window: z.number().check(z.gt(0)),
    stations: z.array(stationSchema()).check(z.minLength(1)),
    areas: z.array(areaPart).check(z.minLength(1)),
  };
  const options = Object.entries(REMEMBERED).map(([key, { value }]) => [
    key,
    z.optional(typeof value === "string" ? kinds[value] : z.enum(value)),
  ]);
  return z.object({
    options: z.object(Object.fromEntries(options)),
    units: text,
    wrongUnits: text,
    columnUnits: z.optional(z.array(z.tuple([z.string(), z.string()]))),
    obsUnits: text,
    runningTotals: z.boolean(),
    period: z.optional(
      z.object({
        lengths: z.array(z.object({ lead: z.optional(z.number()), hours })).check(z.minLength(1)),
        basis: z.enum(["stated", "data", "assumed"]),
        step: z.optional(hours),
      }),
    ),
    statistic,
    isStatisticStated: z.optional(z.boolean()),
    wrongStatistic: statistic,
    obsStatistic: statistic,
    gribCodes: z.optional(z.array(z.string())),
    origins: z.optional(
      z.array(
        z.object({ centre: z.string(), centreCode: z.optional(z.number()), cycle: z.optional(z.number()) }),
      ),
    ),
    validTime: text,
    isByPosition: z.boolean(),
    hasClockTimes: z.optional(z.boolean()),
    endsAfter: z.optional(z.number()),
    pairing: text,
  });
}

/** A table's record as a model of a variable keeps it: the same before saving as after loading. */
export function checkInput(input: InputRecord, variable: Variable): InputRecord {
  const statistic = input.isStatisticOpen ? traitsOf(variable).statistic : input.statistic;
  const result = inputSchema().safeParse({ ...input, statistic });
  if (result.success) return result.data;
  const field = ["input", ...result.error.issues[0].path].join(".");
  throw new TailcastError(
    "BAD_DATA",
    `the table's ${field} is missing or wrong; mend it, or leave input out`,
  );
}
