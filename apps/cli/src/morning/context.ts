import type { Log } from "./log";
import type { OutFolder } from "./out-folder";
import type { Settings, Values } from "./settings";

/** What the parts of one morning share. The working folder is that of the settings. */
export interface Morning {
  readonly settings: Settings;
  readonly now: number;
  /** What the pages are called. */
  readonly title: string;
  /** Whether the source is to be fetched from, and is no folder that something else fills. */
  readonly isArchive: boolean;
  readonly out: OutFolder;
  /** The folder for files that are not ready. */
  readonly work: string;
  readonly log: Log;
}

export function without(values: Values, names: readonly string[]): Values {
  return Object.fromEntries(Object.entries(values).filter(([name]) => !names.includes(name)));
}

/** The flags of `fit` or `predict`, less those that the morning sets itself, and those that a fetch has dealt with. */
export function flagsFor({ settings, isArchive }: Morning, command: "fit" | "predict"): Values {
  const own = ["out", "report", "scenarios", "format", "json", "latest", "now", "strict", "allow", "quiet"];
  return without(settings.flagsOf(command), isArchive ? [...own, "parameter", "interpolation"] : own);
}
