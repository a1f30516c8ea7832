import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createRandom, TailcastError } from "@tailcast/core";
import { gev, peaksOverThreshold } from "@tailcast/evt-tail";
import { median } from "simple-statistics";
import { gevQuantile, paretoQuantile } from "../extreme-samples";
import { markdownTable, percent, threeDigits } from "../markdown";
import { execute, hardware, scratchPath, timed } from "../measure";

const PEER = fileURLToPath(new URL("../evd.R", import.meta.url));
/** evd reads the ends of an interval off a coarse mesh, and takes the rate of the peaks as known. */
const AGREEMENT = 0.02;
/** Odd, so that the median is a time that was measured. */
const REPEATS = 21;
const INDEX = 0.15;

interface Case {
  readonly values: number[];
  readonly threshold?: number;
  readonly perYear?: number;
  readonly runLength?: number;
}

const draws = (length: number): number[] => Array.from({ length }, createRandom(1));
const maxima = (years: number): Case => ({
  values: draws(years).map((level) => 40 + 10 * gevQuantile(level, INDEX)),
});
const record = (years: number, perYear: number, share: number, runLength: number): Case => ({
  values: draws(years * perYear).map((level) => 4 * paretoQuantile(level, INDEX)),
  threshold: 4 * paretoQuantile(1 - share, INDEX),
  perYear,
  runLength,
});

const CASES: Readonly<Record<string, () => Case>> = {
  "50 years of days, 1% of them peaks": () => record(50, 365, 0.01, 0),
  "the same, declustered": () => record(50, 365, 0.01, 3),
  "30 years of hours, 1% of them peaks": () => record(30, 8766, 0.01, 0),
  "65 maxima": () => maxima(65),
  "200 maxima": () => maxima(200),
  "2,000 maxima": () => maxima(2000),
};

function ours({ values, threshold, perYear, runLength }: Case): number[] {
  const estimator = threshold === undefined ? gev() : peaksOverThreshold({ threshold, perYear, runLength });
  const { low, high } = estimator.fit(values).interval(100, { method: "profile" });
  return [low, high];
}

/** Times a fit with a profile interval here and in R's evd, on simulated records, and fails if the answers differ. */
export function evdStudy(): string {
  const rows = Object.entries(CASES).map(([name, make]) => {
    const own = make();
    const [first, ...rest] = Array.from({ length: 1 + REPEATS }, () => timed(() => ours(own)));
    const seconds = median(rest.map((run) => run.seconds));
    const input = scratchPath("case.json");
    writeFileSync(input, JSON.stringify({ ...own, repeats: REPEATS }));
    const peer: { answer: number[]; seconds: number } = JSON.parse(execute("Rscript", [PEER, input]).stdout);
    const gap = Math.max(...first.result.map((end, i) => Math.abs(end / peer.answer[i] - 1)));
    if (!(gap < AGREEMENT)) throw new TailcastError("NOT_CONVERGED", `${name}: the answers differ by ${gap}`);
    const figures = [
      1000 * seconds,
      1000 * peer.seconds,
      peer.seconds / seconds,
      peer.seconds / first.seconds,
    ];
    return [name, ...figures.map(threeDigits), percent(gap)];
  });
  return markdownTable(
    `Against evd, on ${hardware()}`,
    ["case", "ours, ms", "evd, ms", "times as fast", "on the first call", "ends differ by"],
    rows,
  );
}
