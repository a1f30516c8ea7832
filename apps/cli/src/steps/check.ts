import { existsSync } from "node:fs";
import { TailcastError } from "@tailcast/core";
import { PLUGIN_KEYS } from "@tailcast/forecast/internal";
import { dateRangeOf, fileError, readStationsFile } from "@tailcast/io/internal";
import { checkAllowedCodes } from "../allowed-codes";
import { failureText } from "../failure";
import { inputFiles } from "../input/input-files";
import { loadOptions } from "../input/methods";
import { readLevels } from "../input/read-levels";
import type { Input, Result } from "../morning/protocol";
import { type DataFlags, only } from "../options";

export async function check({ flags }: Input<"check">): Promise<Result<"check">> {
  const checks: [name: string, check: () => unknown][] = [
    ...[...PLUGIN_KEYS, "method"].map((name): [string, () => unknown] => [
      name,
      () => loadOptions(only(flags, [name])),
    ]),
    ["from", () => dateRangeOf(only(flags, ["from"]) as DataFlags)],
    ["to", () => dateRangeOf(flags)],
    ["allow", () => checkAllowedCodes("run", flags)],
  ];
  for (const [name, passes] of checks) {
    try {
      if (flags[name] !== undefined) await passes();
    } catch (error) {
      if (!(error instanceof TailcastError)) throw error;
      return { name, problem: failureText(error) };
    }
  }
  const absent = (await inputFiles([], flags)).find((path) => !existsSync(path));
  if (absent !== undefined) throw fileError("read", absent, { code: "ENOENT" });
  if (typeof flags.stations === "string") await readStationsFile(flags.stations, flags);
  await readLevels(flags, undefined);
  return undefined;
}
