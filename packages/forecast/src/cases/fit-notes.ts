import type { Noted, Remark } from "@tailcast/core";
import { countText, groupedBy, prefixed, remarksOf } from "@tailcast/core/internal";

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

/** Notes of one kind differ only in numbers. */
function kindOf({ method, remark }: FitNote): string {
  return JSON.stringify([method, remark.code, remark.values], (_, value) =>
    typeof value === "number" ? 0 : value,
  );
}

/** The kinds of plain note that come after each method's first few. */
function surplusKinds(notes: readonly FitNote[]): Set<string> {
  const plain = notes.filter(({ remark }) => remark.code === "plain-note");
  const byMethod = [...groupedBy(plain, ({ method }) => method).values()];
  return new Set(byMethod.flatMap((own) => [...new Set(own.map(kindOf))].slice(MOST_PLAIN)));
}

/** One remark for each kind: that of the first fit, with how many more said the like. */
export function summarizeNotes(notes: readonly FitNote[]): Remark[] {
  const surplus = surplusKinds(notes);
  const kinds = groupedBy(notes, (own) => {
    const kind = kindOf(own);
    return surplus.has(kind) ? own.method : kind;
  });
  return Array.from(kinds.values(), ([{ method, where, remark }, ...others]) => {
    const more = others.length > 0 ? `; and ${countText(others.length, "more fit")}` : "";
    const values = { ...remark.values, method, where, fits: others.length + 1 };
    return prefixed(`${method} (${where}${more}): `, { ...remark, values });
  });
}
