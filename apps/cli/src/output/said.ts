import type { Mark, Remark } from "@tailcast/core";
import { countText } from "@tailcast/core/internal";
import type { Prediction } from "@tailcast/forecast";
import type { RunFlags } from "../options";

/** All that the running command has said, whether or not --quiet hid it. */
let remarks: Remark[] = [];
let doubtedRows: Prediction["marks"] = [];

/** A run that has written its output, but is not to be trusted unseen. */
export class DoubtfulRun extends Error {}

/** A morning that was not "ok", and has said why. */
export class BadMorning extends Error {
  constructor(readonly status: "doubtful" | "failed") {
    super(status);
  }
}

export function forgetSaid(): void {
  [remarks, doubtedRows] = [[], []];
}

export function keepRemark(remark: Remark): void {
  remarks.push(remark);
}

export function keepMarks(marks: Prediction["marks"]): void {
  doubtedRows = marks.filter((own) => own.length > 0);
}

export function remarksSaid(wanted?: Remark["severity"]): Remark[] {
  return remarks.filter(({ severity }) => severity === (wanted ?? severity));
}

/** Whether a remark or a mark is a reason for doubt, which its code is not allowed to be. */
export function isDoubt({ code, severity }: Remark | Mark, allow: readonly string[] = []): boolean {
  return severity !== "note" && severity !== "harmless" && !allow.includes(code);
}

/** Under --strict, fails a finished run that had a warning or a marked row, unless its code is allowed. */
export function checkStrict({ strict, allow }: RunFlags): void {
  if (!strict) return;
  const fails = (said: Remark | Mark): boolean => isDoubt(said, allow);
  const warnings = remarks.filter(fails);
  const rows = doubtedRows.map((own) => own.filter(fails)).filter((own) => own.length > 0);
  const counts = Object.entries({ warning: warnings.length, "marked row": rows.length })
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => countText(count, kind));
  const codes = new Set([...warnings, ...rows.flat()].map(({ code }) => code));
  if (counts.length > 0)
    throw new DoubtfulRun(
      `the output is written, but with ${counts.join(" and ")} (${[...codes].join(",")}); look it over before you use it`,
    );
}
