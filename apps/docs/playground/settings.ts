import { sideOf } from "@tailcast/core/internal";
import type { EvaluateOptions, FitOptions, PredictOptions, Side } from "@tailcast/forecast";
import type { ReadOptions } from "@tailcast/io";
import { type Field, MODEL_FIELDS, READING_FIELDS } from "./controls";

// The worker and the command line both take their options from here.

/** What the controls say of one file. Each file starts with its own {@link defaultSettings}. */
export interface Settings {
  /** What each field holds, by its option. */
  readonly fields: Record<string, string | number | boolean | undefined>;
  method: string;
  level: number;
  /** The thresholds of the morning page, as they were typed: for the chance of more, and of less. */
  exceed: string;
  below: string;
  /** The lead time of the curves and scores. Defaults to the first. */
  lead?: number;
  /** Whether the morning page replays a past run. Defaults to doing so if the latest run has been observed. */
  isReplay?: boolean;
  bandwidth?: number;
  k?: number;
}

/** What the defaults of the settings depend on. */
export interface Contents {
  readonly members: number;
  readonly leads: readonly number[];
  readonly period: readonly string[] | null;
  readonly isLatestObserved: boolean;
}

export function defaultSettings(): Settings {
  return { fields: {}, method: "auto", level: 0.99, exceed: "", below: "" };
}

function optionsOf(fields: Record<string, Field>, settings: Settings): object {
  const given = Object.entries(fields).flatMap(([option, { kind }]): [string, unknown][] => {
    const held = settings.fields[option];
    const value = typeof held === "string" ? held.trim() : held;
    if (value === undefined || value === "" || value === false) return [];
    if (kind !== "list") return [[option, value]];
    const items = String(value)
      .split(",")
      .flatMap((item) => item.trim() || []);
    return items.length > 0 ? [[option, items]] : [];
  });
  return Object.fromEntries(given);
}

export function readOptions(settings: Settings): ReadOptions {
  return optionsOf(READING_FIELDS, settings);
}

function modelOptions(settings: Settings): Omit<FitOptions, "method"> {
  const { level, bandwidth, k } = settings;
  return { ...optionsOf(MODEL_FIELDS, settings), levels: [level], bandwidth, k };
}

/** Refits serve only intervals, which the page does not show. */
export function fitOptions(settings: Settings): FitOptions {
  return { method: settings.method, ...modelOptions(settings), refits: 0 };
}

/** An amount that is no number is NaN. */
export function predictOptions(settings: Settings, isReplay: boolean): PredictOptions {
  const [exceed, below] = [settings.exceed, settings.below].map((text) =>
    text.match(/[^,;\s]+/g)?.map(Number),
  );
  return { exceed, below, latest: !isReplay || undefined };
}

/** The side of the past extreme that is replayed: that of the thresholds, or without any that of the level. */
export function replaySide(settings: Settings): Side {
  const { exceed, below } = predictOptions(settings, true);
  if (exceed) return "above";
  return below ? "below" : sideOf(settings.level);
}

export function leadOf({ lead }: Settings, { leads }: Contents): number | undefined {
  return leads.find((own) => own === lead) ?? leads[0];
}

/** The other lead times stay in the table, as `auto` learns from them too. */
export function scoreOptions(settings: Settings, contents: Contents): EvaluateOptions {
  const lead = leadOf(settings, contents);
  return {
    methods: [settings.method, ...(contents.members > 0 ? ["ensemble"] : []), "climatology"],
    ...modelOptions(settings),
    where: contents.leads.length > 1 ? `lead=${lead}` : undefined,
  };
}

/** Without times, nothing tells what was known before a run. */
export function isReplay(settings: Settings, { period, isLatestObserved }: Contents): boolean {
  return period !== null && (settings.isReplay ?? isLatestObserved);
}

/**
 * How to read the files of a replay. They are as `tailcast extract` writes them, so they need only the roles that were
 * named by hand, which another of their columns could claim.
 */
export function replayOptions(settings: Settings, { members }: Contents): ReadOptions {
  const written = {
    obs: "obs",
    members: Array.from({ length: members }, (_, m) => `m${m + 1}`).join(","),
    time: "date",
    issueTime: "none",
    station: "station",
    lead: "lead",
  };
  const given: Record<string, unknown> = { ...readOptions(settings) };
  const named = Object.entries(written).filter(([role]) => role in given);
  return Object.fromEntries(named.map(([role, name]) => [role, given[role] === "none" ? "none" : name]));
}
