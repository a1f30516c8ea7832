import type { Remark } from "@tailcast/core";
import { reworded } from "@tailcast/core/internal";

/** The warnings that a model keeps. An option that had no effect leaves no trace in its forecasts. */
export function lastingWarnings(remarks: readonly Remark[]): Remark[] {
  return remarks.filter(({ severity, code }) => severity === "warning" && code !== "unused-option");
}

/**
 * A fit's warnings, and those of the reader that it does not repeat. Only their codes are kept: their texts name files
 * and count rows, and so differ between one run and its shards.
 */
export function withReading(own: readonly Remark[], reading: readonly Remark[]): Remark[] {
  const codes = new Set(lastingWarnings(reading).map(({ code }) => code));
  for (const { code } of own) codes.delete(code);
  const kept = [...codes]
    .sort()
    .map((code) =>
      reworded(
        { code, severity: "warning", values: {} },
        `reading the training files gave the warning ${code}; inspect them to see it in full`,
      ),
    );
  return [...own, ...kept];
}
