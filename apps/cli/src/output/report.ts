import { basename } from "node:path";
import { TailcastError } from "@tailcast/core";
import type * as Pages from "@tailcast/report";
import type { RunFlags } from "../options";
import { emit, printWritten } from "./print";

/** The flag that asks for a report. */
export interface ReportFlags {
  readonly report?: string;
  /** What the page is about, if that is not the name of its first file. It has no flag. */
  readonly title?: string;
}

/** What was read, as far as a report tells of it. */
interface Source extends Pick<Pages.ReportOptions, "notes" | "warnings"> {
  readonly table: { readonly units?: string };
}

/** Where the report goes, if one is wanted. A data file that follows a bare --report must not be overwritten. */
export function reportPath({ report }: ReportFlags): string | undefined {
  if (report === undefined || /\.html?$/i.test(report)) return report;
  throw new TailcastError("BAD_OPTION", `--report needs a file name that ends in .html, not "${report}"`);
}

/** The options of `evaluate` and `verify` that only a report needs. */
export function plotOptions({ report }: ReportFlags): { highForecasts: boolean; portrait: boolean } {
  return { highForecasts: report !== undefined, portrait: report !== undefined };
}

/** Writes the report, if one is wanted. The plotting code is loaded only then. */
export async function emitReport(
  flags: ReportFlags & RunFlags,
  files: readonly string[],
  { table, notes, warnings }: Source,
  draw: (pages: typeof Pages, context: Pages.ReportOptions) => string | Promise<string>,
): Promise<void> {
  if (flags.report === undefined) return;
  const title = flags.title ?? basename(files[0]) + (files.length > 1 ? ` and ${files.length - 1} more` : "");
  const context = { title, units: table.units, notes, warnings };
  await emit(await draw(await import("@tailcast/report"), context), flags.report);
  printWritten(`wrote the report to ${flags.report}`, flags);
}
