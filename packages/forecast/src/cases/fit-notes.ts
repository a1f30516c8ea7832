/** Something that one fit had to say. */
export interface FitNote {
  readonly method: string;
  /** The group, and the fold if any. */
  readonly where: string;
  readonly text: string;
}

/** One line for each kind of note: the first fit that made it, and how many more said the like. */
export function summarizeNotes(notes: readonly FitNote[]): string[] {
  const kinds = new Map<string, { first: FitNote; count: number }>();
  for (const note of notes) {
    const kind = `${note.method} ${note.text.replace(/-?\d[\d.e+-]*/g, "")}`;
    const seen = kinds.get(kind) ?? { first: note, count: 0 };
    kinds.set(kind, { first: seen.first, count: seen.count + 1 });
  }
  return [...kinds.values()].map(({ first, count }) => {
    const more = count > 1 ? `; and ${count - 1} more ${count > 2 ? "fits" : "fit"}` : "";
    return `${first.method} (${first.where}${more}): ${first.text}`;
  });
}
