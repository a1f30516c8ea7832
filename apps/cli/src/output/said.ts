import type { Remark } from "@tailcast/core";
import { countText } from "@tailcast/core/internal";
import type { Prediction } from "@tailcast/forecast";
import type { RunFlags } from "../options";

/** All that the running command has said, whether or not --quiet hid it. */
let remarks: Remark[] = [];
let markedRows = 0;

/** A run that has written its output, but is not to be trusted unseen. */
export class DoubtfulRun extends Error {}

export function forgetSaid(): void {
  [remarks, markedRows] = [[], 0];
}

export function keepRemark(remark: Remark): void {
  remarks.push(remark);
}

export function countMarkedRows(marks: Prediction["marks"]): void {
  markedRows += marks.filter((own) => own.some(({ severity }) => severity !== "harmless")).length;
}

export function remarksSaid(wanted?: Remark["severity"]): Remark[] {
  return remarks.filter(({ severity }) => severity === (wanted ?? severity));
}

/** Under --strict, fails a finished run that had a warning or a marked row. */
export function checkStrict({ strict }: RunFlags): void {
  const counts = Object.entries({ warning: remarksSaid("warning").length, "marked row": markedRows })
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => countText(count, kind));
  if (strict && counts.length > 0)
    throw new DoubtfulRun(
      `the output is written, but with ${counts.join(" and ")}; look it over before you use it`,
    );
}
