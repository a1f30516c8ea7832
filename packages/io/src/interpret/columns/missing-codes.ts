import type { Remark } from "@tailcast/core";
import { countText, say, warning } from "@tailcast/core/internal";
import type { RawColumn } from "../../raw/raw-column";
import { listed } from "../../spelling/wording";

/** What archives write for "no value". They are compared in single precision, in which many are stored. */
const CODES = new Set(
  [
    999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 99999.9, 999999, 3276.7, 32767, 6553.5, 65535, -99.9, -99.99,
    -999.9, -999.99, -9999.9, -99999, -999999, -8888, -3276.7, -3276.8, -32767, -32768,
  ].map(Math.fround),
);

/** Too ordinary to doubt in a column of unknown meaning. */
const WEAK_CODES = new Set([999, -99]);

/** Codes that a storm or a river can reach too. Archives in inches use them. */
const MODEST_CODES = new Set([99.9, 99.99].map(Math.fround));

/** No code lies between these, which spares nearly every value the look-up. */
const ORDINARY = { above: -99, below: 99.8 };

/** From here on every number is a fill value, such as 1e20 or NetCDF's 9.96921e36. */
const HUGE = 1e19;

/** A code is real if the column comes this near to it, as a share of the code. Covariates get more benefit of the doubt. */
const NEAR = { measured: 0.8, covariate: 0.5 };

/** The share of a column that may be gross errors, and so does not vouch for a code. */
const STRAY_SHARE = 0.002;

function isCode(value: number, meaning: keyof typeof NEAR): boolean {
  if (!(value >= ORDINARY.below || value <= ORDINARY.above)) return false;
  if (Math.abs(value) >= HUGE || CODES.has(Math.fround(value))) return true;
  return meaning === "measured" && (WEAK_CODES.has(value) || MODEST_CODES.has(Math.fround(value)));
}

/** A column of numbers, and how often each likely code occurs in it. */
export interface SiftedColumn extends RawColumn {
  readonly likelyCodes: ReadonlyMap<number, number>;
}

function nextOutside(values: Float64Array, from: number, above: number, below: number): number {
  let at = from;
  while (at < values.length && !(values[at] <= above || values[at] >= below)) at++;
  return at;
}

/** Blanks the `known` codes in place, and counts the likely ones. Both take one pass, as passes over a large table are slow. */
export function siftCodes(values: Float64Array, known: readonly number[]): Map<number, number> {
  const { below } = ORDINARY;
  const above = Math.max(ORDINARY.above, ...known.filter((code) => code < below));
  const counts = new Map<number, number>();
  for (
    let i = nextOutside(values, 0, above, below);
    i < values.length;
    i = nextOutside(values, i + 1, above, below)
  ) {
    const value = values[i];
    if (known.includes(value)) values[i] = Number.NaN;
    else if (isCode(value, "measured")) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return counts;
}

function countValues(columns: readonly SiftedColumn[], passes: (value: number) => boolean): number {
  let count = 0;
  for (const { values } of columns) for (let i = 0; i < values.length; i++) if (passes(values[i])) count++;
  return count;
}

/** Whether the other values of one quantity show that a likely code, which occurs `count` times, is none of them. */
function standsApart(
  code: number,
  count: number,
  columns: readonly SiftedColumn[],
  meaning: keyof typeof NEAR,
): boolean {
  if (Math.abs(code) >= HUGE) return true;
  const others = (from: number, to = Number.POSITIVE_INFINITY): number =>
    countValues(columns, (value) => value / code >= from && value / code <= to && !isCode(value, meaning));
  if (!MODEST_CODES.has(Math.fround(code)))
    return others(NEAR[meaning]) <= STRAY_SHARE * columns.length * columns[0].values.length;
  // It takes more to doubt these: nothing comes half as high, or the code outnumbers all values about it.
  if (count === 1) return others(0) > 0 && others(NEAR.covariate) === 0;
  return others(0) > 0 && others(NEAR.measured, 1 / NEAR.measured) < count / 2;
}

/**
 * Blanks, in place, the likely codes for a missing value that lie far beyond the rest of their quantity, and counts
 * them by column and code. So 999.9 goes from a column of rain, and stays in one of pressure.
 */
function blankQuantity(columns: readonly SiftedColumn[], meaning: keyof typeof NEAR): Map<number, number>[] {
  const totals = new Map<number, number>();
  const counts = columns.map(({ likelyCodes }) => {
    const own = new Map([...likelyCodes].filter(([code]) => isCode(code, meaning)));
    for (const [code, count] of own) totals.set(code, (totals.get(code) ?? 0) + count);
    return own;
  });
  const real = [...totals].filter(([code, count]) => !standsApart(code, count, columns, meaning));
  for (const [j, { values }] of columns.entries()) {
    for (const [code] of real) counts[j].delete(code);
    for (let i = 0; counts[j].size > 0 && i < values.length; i++)
      if (isCode(values[i], meaning) && counts[j].has(values[i])) values[i] = Number.NaN;
  }
  return counts;
}

/** Blanks the likely codes in all columns, and gives a warning for each code. `measured` has the columns of each quantity. */
export function blankMissingCodes(
  file: string,
  measured: readonly (readonly SiftedColumn[])[],
  covariates: readonly SiftedColumn[],
): Remark[] {
  const columns = [...measured.flat(), ...covariates];
  const counts = [
    ...measured.flatMap((quantity) => blankQuantity(quantity, "measured")),
    ...covariates.flatMap((column) => blankQuantity([column], "covariate")),
  ];
  const found = new Map<string, { count: number; names: string[] }>();
  for (const [j, { name }] of columns.entries()) {
    for (const [code, count] of counts[j]) {
      const shown = String(Number(code.toPrecision(6)));
      const entry = found.get(shown) ?? { count: 0, names: [] };
      entry.count += count;
      entry.names.push(name);
      found.set(shown, entry);
    }
  }
  return [...found].map(([code, { count, names }]) =>
    warning(
      "missing-code",
      say`${file}: ${code} looks like a code for a missing value, and counts as missing in ${countText(count, "cell")} of ${listed(names)}; confirm it with ${{ option: "missing", value: [code] }}`,
      { missing: [code], cells: count, columns: names },
    ),
  );
}
