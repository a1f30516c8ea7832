import { type InputRecord, type RememberedOptions, TailcastError } from "@tailcast/core";
import * as z from "zod/mini";

/** How a model file holds the way that its training table was read. Parsing drops any other field. */
export function inputSchema(): z.ZodMiniType<InputRecord> {
  const text = z.optional(z.string());
  const hours = z.number().check(z.gte(0));
  const options = {
    members: text,
    time: text,
    issueTime: text,
    station: text,
    lead: text,
    obs: text,
    obsTime: text,
    obsStation: text,
    missing: z.optional(z.array(z.string())),
    dateOrder: z.optional(z.enum(["dmy", "mdy"])),
    decimal: z.optional(z.enum(["point", "comma"])),
    encoding: text,
    sheet: text,
    shiftObs: z.optional(z.number()),
    forecastPeriod: z.optional(hours),
    obsPeriod: z.optional(hours),
  } satisfies Record<keyof RememberedOptions, unknown>;
  return z.object({
    options: z.object(options),
    units: text,
    obsUnits: text,
    runningTotals: z.boolean(),
    periods: z.array(z.object({ lead: z.optional(z.number()), hours })),
    isByPosition: z.boolean(),
  });
}

/** A table's record as a model keeps it: the same before saving as after loading. */
export function checkInput(input: InputRecord): InputRecord {
  const result = inputSchema().safeParse(input);
  if (result.success) return result.data;
  const field = ["input", ...result.error.issues[0].path].join(".");
  throw new TailcastError(
    "BAD_DATA",
    `the table's ${field} is missing or wrong; mend it, or leave input out`,
  );
}

/** The periods of all shards, each once and by lead, as a shard knows only those of its own leads. */
export function joinPeriods(periods: InputRecord["periods"]): InputRecord["periods"] {
  const distinct = new Map(periods.map((period) => [`${period.lead} ${period.hours}`, period]));
  return [...distinct.values()].sort((a, b) => (a.lead ?? 0) - (b.lead ?? 0) || a.hours - b.hours);
}
