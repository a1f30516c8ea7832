import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect } from "vitest";
import { workspace } from "../run";
import { CLEAN, forecastFile, MORNING, obsFile, obsLayout, secretsOf, style, TRAINING } from "./styles";

/** Differences of totals in another unit disturb the last digits of the members, and the tail magnifies that. */
const TOLERANCE = 1e-3;

const mix = fc.record({
  training: style,
  layout: obsLayout,
  obsStyle: style,
  /** Which of the flags that the training file needs are forgotten. */
  forgotten: fc.subarray([0, 1, 2]),
  /** With none, the morning's file is written as the training file was, and gets no flags. */
  morning: fc.option(style, { freq: 3 }),
  isMorningTold: fc.boolean(),
});

/** What a user must say of a morning's file in another style than the training file. */
function morningSecrets(morning, training) {
  if (!morning) return [];
  return [
    ...secretsOf(morning),
    training.isTotal && !morning.isTotal && { flags: ["--no-running-totals"], cause: /--no-running-totals/ },
    training.time === "bare issue" && morning.time === "bare valid" && { flags: ["--time", "date"] },
  ].filter(Boolean);
}

/**
 * Whether one run can show that a flag is missing. Its size tells metres from mm, but not cm or inches from a drier day.
 * Nor can it show that a column of the same name as in training now means another time.
 */
function isTelling({ flags, cause }, { unit }, training) {
  if (flags[0] === "--units") return [unit, training.unit].toSorted().join() === "m,mm";
  return cause !== undefined && !(flags[0] === "--issue-time" && training.time === "bare valid");
}

/** Checks that fit and predict give the clean forecasts in random mixes, or else a warning or an error that names the cause. */
export function mixChecker(method) {
  const { tailcast, path } = workspace();

  async function forecast({ training, layout, obsStyle, morning }, fitFlags, predictFlags) {
    const isJoined = layout !== "own column";
    writeFileSync(path("train"), forecastFile(TRAINING, training, !isJoined));
    if (isJoined) writeFileSync(path("obs"), obsFile(TRAINING, layout, obsStyle));
    writeFileSync(path("today"), forecastFile(MORNING, morning ?? training, false));
    const joined = isJoined ? ["--observations", "obs"] : [];
    const fitted = await tailcast(
      "fit",
      "train",
      ...joined,
      ...fitFlags,
      ...method,
      "--refits=0",
      "--out=model.json",
    );
    const run =
      fitted.status === 0
        ? await tailcast("predict", "model.json", "today", ...predictFlags, "--levels=0.9,0.99", "--json")
        : fitted;
    // Every fit to so small a file rightly gets the warning of a short archive.
    const warnings = [...fitted.remarks, ...run.remarks].filter(
      ({ severity, code }) => severity === "warning" && code !== "short-archive",
    );
    const doubts = [...warnings.map(({ text }) => text), ...(run.stderr.match(/^error:.*/gm) ?? [])];
    const rows = run.status === 0 ? JSON.parse(run.stdout) : [];
    const timeOf = (row) => Date.parse(row.valid_time ?? row.date ?? row.time);
    return { doubts, values: rows.flatMap((row) => [timeOf(row) / 3_600_000, row["q0.9"], row["q0.99"]]) };
  }

  return async (numRuns) => {
    const clean = await forecast({ training: CLEAN, layout: "own column" }, [], []);
    expect([clean.doubts, clean.values.length]).toEqual([[], 3 * MORNING.length]);
    const isClean = ({ values }) =>
      clean.values.every(
        (value, i) =>
          values[i] !== null && Math.abs(values[i] - value) <= TOLERANCE * Math.min(100, 1 + value),
      );
    await fc.assert(
      fc.asyncProperty(mix, async (given) => {
        const { training, morning, isMorningTold } = given;
        const [ofFit, ofMorning] = [secretsOf(training), morningSecrets(morning, training)];
        const kept = [
          ...ofFit.filter((_, j) => given.forgotten.includes(j)),
          ...ofMorning.filter((secret) => !isMorningTold && isTelling(secret, morning, training)),
        ];
        const told = (secrets) =>
          secrets.filter((secret) => !kept.includes(secret)).flatMap(({ flags }) => flags);
        const result = await forecast(given, told(ofFit), told(ofMorning));
        if (kept.length === 0) expect([isClean(result), result.doubts]).toEqual([true, []]);
        else if (!isClean(result))
          expect(result.doubts.join("\n")).toMatch(
            new RegExp(kept.map(({ cause }) => cause.source).join("|")),
          );
      }),
      { seed: 1, numRuns },
    );
  };
}
