import type { ForecastMethod, ForecastTable } from "@tailcast/core";
import { rowsWhere } from "@tailcast/core/internal";
import {
  type EvaluateOptions,
  type Evaluation,
  evaluate,
  forecastMethod,
  type Score,
} from "@tailcast/forecast";
import { isTotal } from "@tailcast/forecast/internal";
import { mean } from "simple-statistics";
import { markdownTable } from "../markdown";
import { publishedTable } from "../published";
import { REAL_SETS, readSet } from "./real-sets";
import { rowOfMeans } from "./trial";

const SETS = [
  "frankfurt",
  "innsbruck-3day",
  "monsoon",
  "northwest",
  "airports",
  "brazil",
  "meps-wind",
  "folsom",
  "innsbruck-temperature",
];
const METHODS = ["ensemble", "linear", "kernel", "cst", "scaled", "emos", "auto"];
/** `auto` without the lead times either side, the run before and the latest error. */
const ALONE: ForecastMethod = {
  name: "auto, no nearby rows",
  limitsOutliersOf: forecastMethod("auto").limitsOutliersOf,
  fit: (cases, observed, context) =>
    forecastMethod("auto").fit({ ...cases, nearby: undefined }, observed, context),
};
/** The level at which calibration is shown. */
const SHOWN_LEVEL = 0.99;
/** Axams has 82 predictors and no ensemble. */
const AXAMS: EvaluateOptions = {
  folds: "fold",
  covariates: ["*"],
  levels: [0.95, 0.98, 0.99],
  methods: METHODS.slice(1),
};

type Result = Pick<Score, "method" | "level" | "skill"> & { readonly set: string };

/** The folds and levels are those of the peers. */
function evaluateSet(set: string, table: ForecastTable): Evaluation {
  const { length } = table.members;
  return evaluate(table, {
    variable: REAL_SETS[set],
    methods: [...(length > 0 ? METHODS : METHODS.slice(1)), ALONE],
    folds: table.numbers.has("fold") ? "fold" : "year",
    levels: [length > 0 ? length / (length + 1) : 0.95, SHOWN_LEVEL, 0.995],
  });
}

function totalsOf(set: string, { scores }: Evaluation): (Score & Result)[] {
  return scores.filter(isTotal).map((score) => ({ ...score, set }));
}

/** The informed peers, and those from R that are not told the season or the station. */
function peerResults(): { informed: Result[]; fromR: Result[] } {
  const isPeer = ({ method }: Result): boolean => method !== "climatology" && method !== "top-member";
  return {
    informed: publishedTable<Result>("peers-informed.csv"),
    fromR: publishedTable<Result>("peers.csv").filter(isPeer),
  };
}

/** Each method's mean skill over the levels on one set. */
function skillsOn(results: readonly Result[], set: string): Map<string, number> {
  const own = results.filter((result) => result.set === set);
  const skillOf = (method: string): number =>
    mean(own.filter((result) => result.method === method).map(({ skill }) => skill));
  return new Map(own.map(({ method }) => [method, skillOf(method)]));
}

function skillRow(name: string, skillOn: (set: string) => number): string[] {
  return rowOfMeans(
    name,
    SETS.map(skillOn).map((skill) => (Number.isFinite(skill) ? skill : Number.NaN)),
  );
}

function skillTable(ours: readonly Result[]): string {
  const { informed, fromR } = peerResults();
  const rowsOf = (results: readonly Result[], prefix: string): string[][] =>
    [...new Set(results.map(({ method }) => method))].map((method) =>
      skillRow(prefix + method, (set) => skillsOn(results, set).get(method) ?? Number.NaN),
    );
  const bestOf =
    (results: readonly Result[]) =>
    (set: string): number =>
      Math.max(...skillsOn(results, set).values());
  return markdownTable(
    "Mean skill over three levels",
    ["method", "mean", ...SETS],
    [
      ...rowsOf(ours, ""),
      ...rowsOf(informed, "peer "),
      skillRow("best R peer", bestOf(fromR)),
      skillRow("best peer", bestOf([...informed, ...fromR])),
    ],
  );
}

/** The greatest exceedance ratio of `auto` at any station, if there are several. */
function worstStation(
  { station, obs = new Float64Array() }: ForecastTable,
  { forecasts, levels }: Evaluation,
): string {
  if (!station) return "";
  const quantiles =
    forecasts.find(({ method }) => method === "auto")?.quantiles[levels.indexOf(SHOWN_LEVEL)] ?? obs;
  const ratios = station.names.map((_, code) => {
    const rows = rowsWhere(obs.length, (row) => station.codes[row] === code);
    return rows.filter((row) => obs[row] > quantiles[row]).length / (rows.length * (1 - SHOWN_LEVEL));
  });
  return Math.max(...ratios).toFixed(2);
}

function calibrationRow(set: string, table: ForecastTable, evaluation: Evaluation): string[] {
  const own = totalsOf(set, evaluation).filter(({ method }) => method === "auto");
  // A station with under five expected exceedances can have any ratio.
  const isJudged = (table.rows * (1 - SHOWN_LEVEL)) / (table.station?.names.length ?? 1) >= 5;
  return [
    set,
    own.map(({ exceedanceRatio }) => exceedanceRatio.toFixed(2)).join(", "),
    isJudged ? worstStation(table, evaluation) : "",
    mean(own.map(({ seasonalSkill }) => seasonalSkill)).toFixed(3),
  ];
}

/** Every method's out-of-fold skill on the real data sets, beside the peers'. */
export async function skillStudy(): Promise<string> {
  const ours: Result[] = [];
  const calibration: string[][] = [];
  for (const set of SETS) {
    const table = await readSet(set);
    const evaluation = evaluateSet(set, table);
    ours.push(...totalsOf(set, evaluation));
    calibration.push(calibrationRow(set, table, evaluation));
  }
  const axams = totalsOf("axams", evaluate(await readSet("axams"), AXAMS));
  return [
    skillTable(ours),
    markdownTable(
      "auto",
      ["set", "exceedance ratios", `worst station at ${SHOWN_LEVEL}`, "seasonal skill"],
      calibration,
    ),
    markdownTable(
      "axams, with all predictors",
      ["method", "mean skill"],
      Array.from(skillsOn(axams, "axams"), ([method, skill]) => [method, skill.toFixed(3)]),
    ),
  ].join("");
}
