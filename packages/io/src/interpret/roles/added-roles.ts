import { type AddedEnsemble, TailcastError } from "@tailcast/core";
import { groupedBy, say } from "@tailcast/core/internal";
import { splitEntry } from "../../options/added-ensembles";
import type { ReadOptions } from "../../options/read-options";
import { findColumns } from "../../spelling/column-names";
import { listed, quoted } from "../../spelling/wording";
import type { Claims } from "./claims";
import type { Evidence } from "./roles";

/** Takes the columns of the added ensembles. A model can forecast without one, so with a model it may be absent. */
export function addedRoles(header: Evidence, options: ReadOptions, claims: Claims): AddedEnsemble[] {
  const entries = groupedBy((options.addEnsemble ?? []).map(splitEntry), ({ name }) => name);
  return Array.from(entries, ([name, own]) => {
    const patterns = own.flatMap(({ where }) => where.split(",").map((pattern) => pattern.trim()));
    const free = claims.free();
    const lacking = patterns.find((pattern) => findColumns(free, pattern).length === 0);
    if (lacking !== undefined && !options.model && !options.issuedBy)
      throw new TailcastError(
        "BAD_DATA",
        say`${{ option: "addEnsemble" }} finds no ${quoted(lacking)} for ${name}, as a file or as a column of ${header.file} with no other role; give a file, a folder, or some of ${listed(free)}`,
      );
    const columns = [...new Set(patterns.flatMap((pattern) => findColumns(free, pattern)))];
    for (const column of columns) claims.take(column, "addEnsemble");
    return { name, columns };
  }).filter(({ columns }) => columns.length > 0);
}
