import type { Columns, Covariates, Numbers, Sample } from "./data";
import { TailcastError } from "./error";
import { rangeOf } from "./order";
import { type Phrase, say } from "./phrase";

/** Returns a probability level, or throws if it is not strictly between 0 and 1. */
export function checkLevel(level: number, name: Phrase = "level"): number {
  if (typeof level === "number" && level > 0 && level < 1) return level;
  const isPercentage = typeof level === "number" && level > 1 && level < 100;
  const hint = isPercentage ? `did you mean ${Number((level / 100).toPrecision(12))}?` : "try 0.99";
  throw new TailcastError("BAD_LEVEL", say`${name} must lie strictly between 0 and 1, not ${level}; ${hint}`);
}

/** Returns a finite number above zero, or throws. */
export function checkPositive(value: number, name: Phrase): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw new TailcastError("BAD_OPTION", say`${name} must be a number above 0, not ${value}`);
}

/** Returns a whole number of at least `least`, or throws. */
export function checkCount(value: number, name: Phrase, least = 1): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new TailcastError(
    "BAD_OPTION",
    say`${name} must be a whole number of at least ${least}, not ${value}`,
  );
}

/** Returns one of `choices`, or throws an error that lists them. */
export function checkChoice<Choice extends string>(
  value: string,
  choices: readonly Choice[],
  name: Phrase,
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new TailcastError("BAD_OPTION", say`unknown ${name} "${value}"; choose from ${choices.join(", ")}`);
}

/** Throws unless all the named arrays have one length. */
export function checkLengths(arrays: Readonly<Record<string, { readonly length: number }>>): void {
  const [[firstName, first], ...others] = Object.entries(arrays);
  for (const [name, { length }] of others) {
    if (length === first.length) continue;
    throw new TailcastError(
      "BAD_DATA",
      `${firstName} has ${first.length} values but ${name} has ${length}; give one of each per row`,
    );
  }
}

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return typeof value === "object" && value !== null && Number.isInteger((value as Numbers).length);
}

/** A value as a message shows it, so that the text "5" cannot pass for the number. */
export function shown(value: unknown): string {
  return typeof value === "string" ? `the text "${value}"` : String(value);
}

/** How many values lead before the first that is not finite. A loop that sees one kind of array is much faster. */
function finiteCount(values: Float64Array): number {
  let count = 0;
  while (count < values.length && Number.isFinite(values[count])) count++;
  return count;
}

/** Copies an array of finite numbers. Nothing is coerced: text, null and NaN are errors. */
export function toNumbers(values: Numbers, name: string): Float64Array {
  if (!isArrayLike(values)) throw new TailcastError("BAD_DATA", `${name} must be an array of numbers`);
  for (let i = values instanceof Float64Array ? finiteCount(values) : 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) continue;
    throw new TailcastError(
      "BAD_DATA",
      `${name}[${i}] is ${shown(values[i])}, not a finite number; mend or drop that row`,
    );
  }
  return new Float64Array(values);
}

/** Copies a weight per row: none negative, not all zero. */
export function toWeights(values: Numbers, rows: number): Float64Array {
  const weights = toNumbers(values, "weights");
  checkLengths({ y: { length: rows }, weights });
  const [least, greatest] = rangeOf(weights);
  if (least < 0 || !(greatest > 0)) {
    throw new TailcastError("BAD_DATA", "weights must be 0 or more, and at least one must be above 0");
  }
  return weights;
}

function columnsOf(x: Covariates, count: number): readonly Numbers[] {
  if (typeof x === "object" && x !== null && "columns" in x) return x.columns;
  if (!isArrayLike(x)) throw new TailcastError("BAD_DATA", "x must be an array of numbers, or of rows");
  if (x.length === 0) return Array.from({ length: count }, () => []);
  if (!isArrayLike(x[0])) return [x as Numbers];
  const rows = x as readonly Numbers[];
  const width = rows[0].length;
  const ragged = rows.findIndex((row) => row?.length !== width);
  if (ragged >= 0)
    throw new TailcastError("BAD_DATA", `x[${ragged}] must be a row of ${width} values, as x[0] is`);
  return Array.from({ length: width }, (_, j) => rows.map((row) => row[j]));
}

/** Copies covariates into checked columns. With `count`, there must be that many. */
export function toColumns(x: Covariates, count?: number): Columns {
  const given = columnsOf(x, count ?? 1);
  if (given.length === 0) throw new TailcastError("BAD_DATA", "x must hold at least one covariate");
  if (count !== undefined && given.length !== count) {
    throw new TailcastError(
      "BAD_DATA",
      `x has ${given.length} covariates, but the model was fitted to ${count}`,
    );
  }
  const names = given.map((_, j) => (given.length === 1 ? "x" : `covariate ${j + 1} of x`));
  const columns = given.map((column, j) => toNumbers(column, names[j]));
  checkLengths(Object.fromEntries(columns.map((column, j) => [names[j], column])));
  return columns;
}

/** Copies training data into a checked sample of at least `leastRows` rows. */
export function toSample(x: Covariates, y: Numbers, leastRows = 1): Sample {
  const sample = { x: toColumns(x), y: toNumbers(y, "y") };
  checkLengths({ x: sample.x[0], y: sample.y });
  if (sample.y.length < leastRows) {
    throw new TailcastError(
      "TOO_FEW_ROWS",
      `${sample.y.length} rows are too few; give at least ${leastRows}`,
    );
  }
  return sample;
}
