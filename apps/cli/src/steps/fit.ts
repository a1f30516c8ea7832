import type { Remark } from "@tailcast/core";
import { describeModelFile } from "@tailcast/forecast";
import { readText } from "@tailcast/io/node";
import { type Flags, run } from "../commands/fit";
import type { Input, Result } from "../morning/protocol";
import { remarksSaid } from "../output/said";

/** What a warning is about. The same fault at a further station is news, and the same one over more days is not. */
function subjectsOf({ code, values: { stations } }: Remark): string[] {
  return (Array.isArray(stations) && stations.length > 0 ? stations : [""]).map(
    (station) => `${code} ${station}`,
  );
}

export async function fit({ files, flags, last }: Input<"fit">): Promise<Result<"fit">> {
  const before = last === undefined ? [] : describeModelFile(await readText(last)).fitWarnings;
  const known = new Set(before.flatMap(subjectsOf));
  await run(files, flags as unknown as Flags);
  return remarksSaid("warning").filter((remark) => subjectsOf(remark).some((subject) => !known.has(subject)));
}
