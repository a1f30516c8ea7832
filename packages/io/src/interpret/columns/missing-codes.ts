/** What archives write for "no value". They are compared in single precision, in which many are stored. */
const CODES = new Set(
  [
    999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 99999.9, 999999, 3276.7, 32767, 6553.5, 65535, -99.9, -99.99,
    -999.9, -999.99, -9999.9, -99999, -999999, -8888, -3276.7, -3276.8, -32767, -32768,
  ].map(Math.fround),
);

/** Too ordinary to doubt in a column of unknown meaning. */
const WEAK_CODES = new Set([999, -99]);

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
export function blankMissingCodes(values: Float64Array, meaning: keyof typeof NEAR): Map<number, number> {
  const isCode = (value: number): boolean =>
    (value >= 999 || value <= -99) &&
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
