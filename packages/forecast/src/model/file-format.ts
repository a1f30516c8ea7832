import { TailcastError } from "@tailcast/core";
import { saveNotes, saveRemarks, VARIABLES } from "@tailcast/core/internal";
import * as z from "zod/mini";
import { ERROR_LEVELS } from "../intervals/intervals";
import { seasonEnds } from "../table/season";
import type { Model } from "./model";
import { scheduleSchema } from "./run/schedule";
import type { SavedGroup } from "./saved-group";
import { inputSchema } from "./saved-input";
import type { SavedMethod, SavedRecipe } from "./saved-method";
import { seenSchema } from "./seen/seen-schema";

const FORMAT = "tailcast-model";
const VERSION = 4;
/** Each version only adds optional fields, so one schema reads all. */
const READABLE: readonly unknown[] = [1, 2, 3, VERSION];

/** The schema is built on first use, so that a run that loads no model does not pay for it. */
let built: ReturnType<typeof schema> | undefined;

type ModelFile = z.infer<ReturnType<typeof schema>>;

function schema() {
  const count = z.int().check(z.gte(0));
  const level = z.number().check(z.gt(0), z.lt(1));
  const lead = z.optional(z.number());
  const numberOrName = z.union([z.number(), z.string()]);
  const table = z.array(z.array(z.number())).check(z.length(ERROR_LEVELS.length));
  const uncertainty = z
    .object({
      keyLevel: level,
      keys: z.array(z.number()).check(z.minLength(1)),
      errors: table,
      yardstickErrors: table,
      yardstickShifts: table,
    })
    .check(
      z.refine((saved) =>
        [...saved.errors, ...saved.yardstickErrors, ...saved.yardstickShifts].every(
          (row) => row.length === saved.keys.length,
        ),
      ),
    );
  const methodOptions = {
    thresholdLevel: z.optional(z.union([level, z.literal("auto")])),
    bandwidth: z.optional(numberOrName),
    k: z.optional(numberOrName),
    threshold: z.optional(z.string()),
    tail: z.optional(z.string()),
    dryDays: z.optional(z.string()),
  };
  const recipe: z.ZodMiniType<SavedRecipe> = z.object({
    name: z.string(),
    builtIn: z.optional(z.string()),
    options: z.optional(z.object(methodOptions)),
    blend: z.optional(z.array(z.lazy(() => recipe)).check(z.minLength(1))),
    weights: z.optional(z.array(z.number().check(z.gt(0)))),
  });
  const column = z.array(z.nullable(z.number()));
  const probe = z.object({
    rows: count,
    members: z.array(column),
    time: z.optional(column),
    station: z.optional(z.object({ names: z.array(z.string()), codes: z.array(count) })),
    numbers: z.array(z.tuple([z.string(), column])),
    quantiles: z.array(z.number()),
  });
  const addedPart = z.object({
    name: z.string(),
    members: count.check(z.gt(0)),
    shift: z.number(),
    stretch: z.number().check(z.gt(0)),
    stations: z.array(z.tuple([z.string(), z.number()])),
    disagreement: z.number().check(z.gte(0)),
    whenHigh: z.tuple([z.number(), z.number()]),
    weight: z.number().check(z.gte(0), z.lte(1)),
  });
  const group = z.object({
    key: z.object({ lead: z.optional(z.number()), station: z.optional(z.string()) }),
    without: z.optional(z.array(z.string())),
    rows: count,
    range: z.tuple([z.number(), z.number()]),
    zeroTolerance: z.optional(z.number().check(z.gte(0))),
    multiModel: z.optional(z.array(addedPart)),
    nearbyLeads: z.optional(z.object({ before: lead, after: lead, previousRun: lead })),
    seen: z.optional(seenSchema()),
    curves: z.optional(z.array(z.array(z.number()))),
    uncertainty: z.optional(uncertainty),
    probe: z.optional(probe),
    fit: z.unknown(),
  });
  return z.object({
    method: z.string(),
    seed: count,
    units: z.nullable(z.string()),
    members: count,
    period: z.nullable(z.tuple([z.string(), z.string()])),
    input: z.optional(inputSchema()),
    schedule: z.optional(scheduleSchema()),
    options: z.object({
      variable: z.enum(VARIABLES),
      floor: z.optional(z.number()),
      ceiling: z.optional(z.number()),
      by: z.array(z.enum(["lead", "station"])),
      predictor: z.string(),
      spread: z.optional(z.string()),
      covariates: z.array(z.string()),
      addedEnsembles: z.optional(z.array(z.string())),
      levels: z.array(level).check(z.minLength(1)),
      season: z.optional(z.string().check(z.refine((season) => seasonEnds(season) !== undefined))),
      keepOutliers: z.optional(z.boolean()),
      ...methodOptions,
    }),
    recipe: z.optional(recipe),
    notes: z.array(z.string()),
    remarks: z.optional(z.unknown()),
    fitWarnings: z.optional(z.array(z.unknown())),
    groups: z.array(group).check(z.minLength(1)),
    fallbacks: z.optional(z.array(group)),
  });
}

export function parseModelFile(text: string): ModelFile {
  let json: { format?: unknown; version?: unknown } | null;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (cause) {
    throw new TailcastError(
      "BAD_MODEL",
      "this is no whole model file: it is cut short or is not JSON; fit and save one",
      { cause },
    );
  }
  if (json?.format !== FORMAT)
    throw new TailcastError("BAD_MODEL", "this is no Tailcast model; fit and save one");
  if (typeof json.version === "number" && json.version > VERSION) {
    throw new TailcastError(
      "BAD_MODEL",
      `the model has format version ${json.version}, and this release reads ${VERSION}; upgrade Tailcast`,
    );
  }
  built ??= schema();
  const result = built.safeParse(json);
  if (result.success && READABLE.includes(json.version)) return result.data;
  const field = result.error?.issues[0].path.join(".") ?? "version";
  throw new TailcastError("BAD_MODEL", `the model is damaged: "${field}" is missing or wrong; fit it again`);
}

export function stringifyModelFile(
  model: Omit<Model, "method" | "groups" | "fallbacks" | "notes" | "warnings"> &
    SavedMethod & { readonly groups: readonly SavedGroup[]; readonly fallbacks?: readonly SavedGroup[] },
): string {
  const { seed, ...settings } = model.settings;
  const file = {
    format: FORMAT,
    version: VERSION,
    method: model.method,
    seed,
    units: model.units ?? null,
    members: model.members,
    period: model.period ?? null,
    input: model.input,
    schedule: model.schedule,
    options: { ...settings, ...model.estimators },
    recipe: model.recipe,
    ...saveNotes(model),
    fitWarnings: model.fitWarnings.length > 0 ? saveRemarks(model.fitWarnings) : undefined,
    groups: model.groups,
    fallbacks: model.fallbacks,
  };
  return `${JSON.stringify(file)}\n`;
}
