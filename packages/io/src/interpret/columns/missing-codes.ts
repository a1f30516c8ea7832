import type { RawColumn } from "../../raw/raw-column";
import { counted, listed } from "../../spelling/wording";

/** What archives write for "no value". They are compared in single precision, in which many are stored. */
const CODES = new Set(
  [
    999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 99999.9, 999999, 3276.7, 32767, 6553.5, 65535, -99.9, -99.99,
    -999.9, -999.99, -9999.9, -99999, -999999, -8888, -3276.7, -3276.8, -32767, -32768,
  ].map(Math.fround),
);

/** Too ordinary to doubt in a column of unknown meaning. */
const WEAK_CODES = new Set([999, -99]);

/** No code lies between these, which spares nearly every value the look-up. */
const ORDINARY = { above: -99, below: 999 };

/** From here on every number is a fill value, such as 1e20 or NetCDF's 9.96921e36. */
const HUGE = 1e19;

/** A code is real if the column comes this near to it, as a share of the code. Covariates get more benefit of the doubt. */
const NEAR = { measured: 0.8, covariate: 0.5 };

/** The share of a column that may be gross errors, and so does not vouch for a code. */
const STRAY_SHARE = 0.002;

/**
 * Blanks, in place, the likely codes for a missing value that lie far beyond the rest of their column, and
 * counts them by code. So 999.9 goes from a column of rain, and stays in one of pressure.
 */
function blankColumn(values: Float64Array, meaning: keyof typeof NEAR): Map<number, number> {
  const isCode = (value: number): boolean =>
    (value >= ORDINARY.below || value <= ORDINARY.above) &&
    (Math.abs(value) >= HUGE ||
      CODES.has(Math.fround(value)) ||
      (meaning === "measured" && WEAK_CODES.has(value)));
  const counts = new Map<number, number>();
  for (let i = 0; i < values.length; i++)
    if (isCode(values[i])) counts.set(values[i], (counts.get(values[i]) ?? 0) + 1);
  for (const code of counts.keys()) {
    if (Math.abs(code) >= HUGE) continue;
    let near = 0;
    for (let i = 0; i < values.length; i++)
      if (values[i] / code >= NEAR[meaning] && !isCode(values[i])) near++;
    if (near > STRAY_SHARE * values.length) counts.delete(code);
  }
  if (counts.size > 0)
    for (let i = 0; i < values.length; i++)
      if (isCode(values[i]) && counts.has(values[i])) values[i] = Number.NaN;
  return counts;
}

/** Blanks the likely codes in all columns, and gives a warning for each code. */
export function blankMissingCodes(
  file: string,
  measured: readonly RawColumn[],
  covariates: readonly RawColumn[],
): string[] {
  const found = new Map<string, { count: number; names: string[] }>();
  for (const column of [...measured, ...covariates]) {
    const meaning = measured.includes(column) ? "measured" : "covariate";
    for (const [code, count] of blankColumn(column.values, meaning)) {
      const shown = String(Number(code.toPrecision(6)));
      const entry = found.get(shown) ?? { count: 0, names: [] };
      entry.count += count;
      entry.names.push(column.name);
      found.set(shown, entry);
    }
  }
  return [...found].map(
    ([code, { count, names }]) =>
      `${file}: ${code} looks like a code for a missing value, and counts as missing in ${counted(count, "cell")} of ${listed(names)}; confirm it with \`missing: ["${code}"]\``,
  );
}
