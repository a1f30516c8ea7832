import { writeFileSync } from "node:fs";
import { codesOf } from "../../../../packages/core/test/remarks";
import { records, workspace } from "../run";
import { STATIONS } from "./writers";

/** A folder with the file of stations, and a way to run commands on some more files. */
export function extraction() {
  const { tailcast, path } = workspace();
  /** Runs a command that is written as in a shell. `column` gives the numbers of its CSV, with null for an empty cell. */
  async function run(command, files = {}) {
    for (const [name, content] of Object.entries({ "s.csv": STATIONS, ...files }))
      writeFileSync(path(name), await content);
    const result = await tailcast(...command.split(" ").filter(Boolean));
    const rows = result.status === 0 && result.stdout ? records(result.stdout) : [];
    const column = (name) =>
      rows.map((row) => (row[name] === "" ? null : Number(Number(row[name]).toFixed(4))));
    const warnings = codesOf(result, "warning").filter((code) => code !== "short-archive");
    return { ...result, rows, column, warnings };
  }
  const extract = (content, flags = "", files = {}) =>
    run(`extract a --stations s.csv ${flags}`, { a: content, ...files });
  return { run, extract, path };
}
