import type { Remark, Side } from "@tailcast/core";
import { isDoubt } from "../output/said";

/** A station's highest chance of one level. */
export interface Risk {
  readonly station: string | null;
  readonly label: string;
  /** Present for a level that is undercut. */
  readonly side?: Side;
  /** The valid time. Both this and the chance are null if the station has no forecast. */
  readonly date: string | null;
  readonly chance: number | null;
}

/** What summary.json holds. */
export interface Summary {
  readonly status: "ok" | "doubtful" | "failed";
  /** When the run was issued; null on a failed morning. */
  readonly issued: string | null;
  readonly made: string;
  /** When the run will be too old. */
  readonly expires: string | null;
  /** The model's file, from the folder of the outputs. */
  readonly model: string | null;
  readonly remarks: readonly (Omit<Remark, "severity"> & {
    readonly severity: Remark["severity"] | "error";
  })[];
  readonly risks: readonly Risk[];
}

/** Such as 2026-06-01T00:00:00Z. */
export function isoTime(time: number): string {
  return `${new Date(time).toISOString().slice(0, -".000Z".length)}Z`;
}

/** Whether a remark goes into the summary. The other notes are only on the page and in the log. */
export function isForSummary({ severity, code }: Remark): boolean {
  return severity === "warning" || code === "fit-warning";
}

/** The status of a morning that has a forecast, and its remarks. A warning that is allowed counts as a note. */
export function judged(
  remarks: readonly Remark[],
  allow?: readonly string[],
): Pick<Summary, "status" | "remarks"> {
  return {
    status: remarks.some((remark) => isDoubt(remark, allow)) ? "doubtful" : "ok",
    remarks: remarks.map((remark) => {
      const { code, text, values } = remark;
      return { code, severity: isDoubt(remark, allow) ? "warning" : "note", text, values };
    }),
  };
}

export function failedSummary(reason: string, now: number, remarks: readonly Remark[] = []): Summary {
  return {
    status: "failed",
    issued: null,
    made: isoTime(now),
    expires: null,
    model: null,
    remarks: [
      { code: "morning-failed", severity: "error", text: reason, values: {} },
      ...judged(remarks).remarks,
    ],
    risks: [],
  };
}
