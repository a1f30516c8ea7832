import { type Heading, isComment, isValue, type Row, spanOf } from "../../raw/row";

/** Rows searched for the header: room for a long preamble, or a list of a thousand locations. */
export const HEAD_ROWS = 1200;

/** So many full rows of values on end are a table, and no preamble. */
const TABLE_RUN = 3;

const FAMILIAR =
  /^(?:obs(?:erved|ervations?)?|fcst|(?:valid[_ ]?)?(?:date|time)|datetime|yyyymmdd|unixtime|stn|station(?:_?id)?|lead(?:[_ ]?time)?|member|realization|(?:m|e|ens|member)_?\d+)$/i;

/** The most common span of the rows that hold values, or the widest span if none does. */
function usualSpan(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) {
    if (isComment(cells) || !cells.some(isValue)) continue;
    const span = spanOf(cells);
    counts.set(span, (counts.get(span) ?? 0) + span);
  }
  const [usual] = [...counts].sort((a, b) => b[1] - a[1]);
  return usual?.[0] ?? Math.max(0, ...rows.map(({ cells }) => spanOf(cells)));
}

function namesOf(cells: readonly string[], isSpaced: boolean): string[] {
  const names = cells.slice(0, spanOf(cells)).map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
  if (names[0]?.startsWith("#")) names[0] = names[0].replace(/^#+\s*/, "");
  return isSpaced && names[0] === "" ? names.slice(1) : names;
}

/**
 * Finds the header: the row about as wide as the data that has the most familiar names, or else the
 * last such row of words above the first row of values. A comment serves only if no other row does.
 */
export function findHeader(rows: readonly Row[], isSpaced = false): Heading | undefined {
  const span = usualSpan(rows);
  const all = rows.flatMap(({ cells }, index) => {
    if (spanOf(cells) === 0) return [];
    const names = namesOf(cells, isSpaced);
    const familiar = names.filter((name) => FAMILIAR.test(name)).length;
    return { index, names, familiar, hasValues: names.some(isValue), comment: isComment(cells) };
  });
  const wide = all.filter(({ names }) => names.length >= Math.max(Math.min(2, span), span - 1));
  const plain = wide.filter(({ comment }) => !comment);
  const firstValues = plain.find(({ hasValues }) => hasValues)?.index ?? rows.length;
  const mostFamiliar = (among: typeof all): Heading | undefined =>
    among
      .filter(({ familiar, hasValues }) => familiar > (hasValues ? 1 : 0))
      .sort((a, b) => b.familiar - a.familiar)[0];
  const above = (among: typeof all): typeof all => among.filter(({ index }) => index < firstValues);
  const words = above(plain).filter(({ names }) => new Set(names).size > names.length / 2);
  const lastComment = above(all).at(-1);
  const commented = above(wide).filter((row) => row.comment && row === lastComment);
  // A second table further down must not pass for the header, with the first as its title.
  const firstRun = plain.findIndex((_, i) =>
    plain.slice(i, i + TABLE_RUN).every((row) => row.hasValues && row.names.length >= span),
  );
  const early = firstRun < 0 ? plain : plain.slice(0, firstRun + 1);
  return (
    mostFamiliar(early) ??
    mostFamiliar(commented) ??
    // Values under a header that is too short are an error to report, not a title to skip.
    (words.length === 0 ? mostFamiliar(above(all).filter(({ comment }) => !comment)) : undefined) ??
    (firstValues < rows.length ? words.at(-1) : words[0]) ??
    commented[0] ??
    above(all).findLast(({ comment }) => !comment) ??
    all.find(({ comment }) => !comment)
  );
}
