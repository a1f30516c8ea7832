import type { Noted, Reported } from "@tailcast/core";
import { asFlag, remarksOf, reported, respelled } from "@tailcast/core/internal";
import type { ModelOptions, Plugins } from "@tailcast/forecast";
import type { ReadFilesOptions } from "@tailcast/io/node";
import type { DATA_KEYS } from "./data-flags";

// A flag is the library's option of the same name, so --obs-units is `obsUnits`.

/** The flags that say how to read files. */
export type DataFlags = Pick<ReadFilesOptions, (typeof DATA_KEYS)[number] | "region">;

/** The flags that name built-in estimators or modules. */
export type PluginFlags = { readonly [Key in keyof Plugins]?: Exclude<Plugins[Key], object> } & {
  readonly method?: string;
  /** As it was typed, since only the reader of plugins knows which commas part the list. */
  readonly methods?: string;
};

/** The flags that say what to fit. */
export type ModelFlags = Omit<ModelOptions, keyof Plugins> & PluginFlags;

/** The flags that say how to run. */
export interface RunFlags {
  readonly quiet?: boolean;
  readonly strict?: boolean;
  readonly allow?: readonly string[];
  readonly jobs?: number;
}

/** Which share of the groups to work on, counted from 1. */
export interface ShardFlags {
  readonly shard?: { readonly index: number; readonly count: number };
}

/** The flags that one call of the library takes, as it would note any other as unknown. */
export function only<Flags extends object, Key extends string>(
  flags: Flags,
  keys: readonly Key[],
): Pick<Flags, Key & keyof Flags> {
  const given = Object.entries(flags).filter(([key]) => keys.includes(key as Key));
  return Object.fromEntries(given) as Pick<Flags, Key & keyof Flags>;
}

/** A result of the library, with flags in its notes and warnings. */
export function inFlags<Result extends Noted>(result: Result): Result & Reported {
  return { ...result, ...reported(remarksOf(result).map((remark) => respelled(remark, asFlag))) };
}
