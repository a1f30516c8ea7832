import { type ForecastMethod, guardPlugin, type Json, TailcastError } from "@tailcast/core";
import * as z from "zod/mini";
import { contextOf } from "../cases/training-set";
import { ERROR_LEVELS } from "../intervals/intervals";
import { ESTIMATOR_NAMES } from "../methods/parts/estimators";
import { forecastMethod, METHOD_NAMES } from "../methods/registry";
import type { Plugins } from "../options/settings";
import { seasonEnds } from "../table/season";
import { VARIABLES } from "../table/variable";
import type { Model } from "./model";

const FORMAT = "tailcast-model";
const VERSION = 1;

/** The plugins that a model was fitted with. A model file only names them; it never imports anything. */
export interface LoadOptions extends Plugins {
  readonly method?: ForecastMethod;
}

type ModelFile = z.infer<ReturnType<typeof schema>>;

function schema() {
  const count = z.int().check(z.gte(0));
  const level = z.number().check(z.gt(0), z.lt(1));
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
  return z.object({
    method: z.string(),
    seed: count,
    units: z.nullable(z.string()),
    members: count,
    period: z.nullable(z.tuple([z.string(), z.string()])),
    options: z.object({
      variable: z.enum(VARIABLES),
      by: z.array(z.enum(["lead", "station"])),
      predictor: z.string(),
      covariates: z.array(z.string()),
      levels: z.array(level).check(z.minLength(1)),
      season: z.optional(z.string().check(z.refine((season) => seasonEnds(season) !== undefined))),
      thresholdLevel: z.optional(z.union([level, z.literal("auto")])),
      bandwidth: z.optional(numberOrName),
      k: z.optional(numberOrName),
      threshold: z.optional(z.string()),
      tail: z.optional(z.string()),
    }),
    notes: z.array(z.string()),
    groups: z
      .array(
        z.object({
          key: z.object({ lead: z.optional(z.number()), station: z.optional(z.string()) }),
          rows: count,
          range: z.tuple([z.number(), z.number()]),
          zeroTolerance: z.optional(z.number().check(z.gte(0))),
          uncertainty: z.optional(uncertainty),
          fit: z.unknown(),
        }),
      )
      .check(z.minLength(1)),
  });
}

function parse(text: string): ModelFile {
  let json: { format?: unknown; version?: unknown } | null;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (cause) {
    throw new TailcastError(
      "BAD_MODEL",
      "this is no whole model file: it is cut short or is not JSON; make one with tailcast fit",
      { cause },
    );
  }
  if (json?.format !== FORMAT)
    throw new TailcastError("BAD_MODEL", "this is no Tailcast model; make one with tailcast fit");
  if (typeof json.version === "number" && json.version > VERSION) {
    throw new TailcastError(
      "BAD_MODEL",
      `the model has format version ${json.version}, and this release reads ${VERSION}; upgrade Tailcast`,
    );
  }
  const result = schema().safeParse(json);
  if (result.success && json.version === VERSION) return result.data;
  const field = result.error?.issues[0].path.join(".") ?? "version";
  throw new TailcastError("BAD_MODEL", `the model is damaged: "${field}" is missing or wrong; fit it again`);
}

/** What to use for a name in the file: the plugin if it was passed again, and otherwise the built-in. */
function resolve<Plugin extends { readonly name: string }>(
  kind: string,
  name: string,
  builtIn: readonly string[],
  given: string | Plugin | undefined,
): string | Plugin {
  if (typeof given === "object" && given.name === name) return given;
  if (name.split("+").every((part) => builtIn.includes(part))) return name;
  throw new TailcastError(
    "BAD_PLUGIN",
    `the model was fitted with the ${kind} "${name}"; pass that plugin again (--${kind})`,
  );
}

/** The text of a model file, where `save` turns what was fitted for a group into data. */
export function modelText<Fitted>(
  model: Omit<Model, "method" | "groups"> & {
    readonly method: string;
    readonly groups: readonly { readonly fitted: Fitted }[];
  },
  save: (fitted: Fitted) => Json,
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
    options: { ...settings, ...model.estimators },
    notes: model.notes,
    groups: model.groups.map(({ fitted, ...group }) => ({ ...group, fit: save(fitted) })),
  };
  return `${JSON.stringify(file)}\n`;
}

/** A model as the text of a model file. */
export function saveModel(model: Model): string {
  return modelText({ ...model, method: model.method.name }, guardPlugin("method", model.method).save);
}

/**
 * Validates the text of a model file, and rebuilds a model that predicts exactly what the saved one did.
 *
 * @throws `BAD_MODEL` for a damaged, foreign or newer file, and `BAD_PLUGIN` if a plugin must be passed again.
 */
export function loadModel(text: string, plugins: LoadOptions = {}): Model {
  const file = parse(text);
  const { threshold, tail, ...options } = file.options;
  const settings = { ...options, seed: file.seed };
  const method = forecastMethod(resolve("method", file.method, METHOD_NAMES, plugins.method), {
    ...settings,
    threshold:
      threshold === undefined
        ? undefined
        : resolve("threshold", threshold, ESTIMATOR_NAMES.threshold, plugins.threshold),
    tail: tail === undefined ? undefined : resolve("tail", tail, ESTIMATOR_NAMES.tail, plugins.tail),
  });
  const guard = guardPlugin("method", method);
  return Object.freeze({
    method,
    settings,
    estimators: { threshold, tail },
    units: file.units ?? undefined,
    members: file.members,
    period: file.period ?? undefined,
    groups: file.groups.map(({ fit, ...group }) => ({
      ...group,
      fitted: guard.restore(() => method.restore?.(fit as Json, contextOf(settings, group.key))),
    })),
    notes: file.notes,
  });
}
