import type { Noted, Remark } from "@tailcast/core";
import { countText, prefixed, remarksOf } from "@tailcast/core/internal";

/** Plain notes have no code to be grouped by, so a method's further ones are counted together after this many. */
const MOST_PLAIN = 3;

/** Something that one fit had to say. */
export interface FitNote {
  readonly method: string;
  /** The group, and the fold if any. */
  readonly where: string;
  readonly remark: Remark;
}

export function fitNotesOf(method: string, where: string, fitted: Noted): FitNote[] {
  return remarksOf(fitted).map((remark) => ({ method, where, remark }));
}

/** One remark for each kind: that of the first fit, with how many more said the like. Those of a kind differ only in numbers. */
export function summarizeNotes(notes: readonly FitNote[]): Remark[] {
  const kinds = new Map<string, FitNote[]>();
  const plainCounts = new Map<string, number>();
  for (const own of notes) {
    const { method, remark } = own;
    let kind = JSON.stringify([method, remark.code, remark.values], (_, value) =>
      typeof value === "number" ? 0 : value,
    );
    if (remark.code === "plain-note" && !kinds.has(kind)) {
      plainCounts.set(method, (plainCounts.get(method) ?? 0) + 1);
      if ((plainCounts.get(method) as number) > MOST_PLAIN) kind = method;
    }
    if (!kinds.get(kind)?.push(own)) kinds.set(kind, [own]);
  }
  return Array.from(kinds.values(), ([{ method, where, remark }, ...others]) => {
    const more = others.length > 0 ? `; and ${countText(others.length, "more fit")}` : "";
    const values = { ...remark.values, method, where, fits: others.length + 1 };
    return prefixed(`${method} (${where}${more}): `, { ...remark, values });
  });
}
