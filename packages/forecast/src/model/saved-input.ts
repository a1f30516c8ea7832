import { type InputRecord, type RememberedOptions, TailcastError } from "@tailcast/core";
import * as z from "zod/mini";

/** How a model file holds the way that its training table was read. Parsing drops any other field. */
export function inputSchema(): z.ZodMiniType<InputRecord> {
  const text = z.optional(z.string());
  const hours = z.number().check(z.gte(0));
  const station = z.object({
    id: z.string(),
    latitude: z.number().check(z.gte(-90), z.lte(90)),
    longitude: z.number(),
  });
  const areaPart = z.object({
    station: z.string(),
    area: z.string(),
    weight: z.optional(z.number().check(z.gte(0))),
  });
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
    obsPeriod: z.optional(hours),
    stations: z.optional(z.array(station).check(z.minLength(1))),
    parameter: text,
    interpolation: z.optional(z.enum(["nearest", "bilinear"])),
    period: z.optional(z.number().check(z.gt(0))),
    areas: z.optional(z.array(areaPart).check(z.minLength(1))),
  } satisfies Record<keyof RememberedOptions, unknown>;
  return z.object({
    options: z.object(options),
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
    validTime: text,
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
