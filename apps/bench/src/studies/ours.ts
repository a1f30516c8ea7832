import { geometricMean, mean } from "simple-statistics";
import { TAILS } from "../error-quantiles";
import { markdownTable, percent, threeDigits } from "../markdown";
import type { CoverageSetting } from "../ours/coverage";
import { DESIGNS, type Design, FAMILIES, LEVELS } from "../paper/designs";
import { type PoolOptions, replicate } from "../pool";
import { meanWithError, publishedErrors, runVariants } from "./paper-runs";

type Options = PoolOptions & { readonly replications: number };

/** `scaled` on the paper's 48 cells, against the better of its two published figures. */
export async function scaledStudy(options: Options): Promise<string> {
  const published = publishedErrors();
  const runs = await runVariants([[["scaled"], DESIGNS, options.replications]], options);
  const row = (name: string, designs: readonly Design[]): string[] => {
    const cells = designs.flatMap((design) =>
      LEVELS.map((level, j) => ({
        ours: mean(runs("scaled", design).map(({ errors }) => errors[j])),
        theirs: Math.min(published("cst", design, level), published("linear", design, level)),
      })),
    );
    const ratios = cells.map(({ ours, theirs }) => ours / theirs);
    return [
      name,
      threeDigits(geometricMean(cells.map(({ ours }) => ours))),
      ratios.some(Number.isNaN) ? "" : geometricMean(ratios).toFixed(2),
    ];
  };
  const rows = FAMILIES.map(({ errors, n, sigma, designs }) =>
    row(`${errors}, n = ${n}, ${sigma} σ`, designs),
  );
  return markdownTable(
    "scaled on the paper's cells (geometric means)",
    ["cells", "MISE", "over the paper's better method"],
    [...rows, row("all 48", DESIGNS)],
  );
}

export async function covariatesStudy(options: Options): Promise<string> {
  const [outcomes] = await replicate(
    "covariates",
    [{ setting: { n: 2000 }, replications: options.replications }],
    options,
  );
  const errors = Object.keys(outcomes[0]).map((name) => ({
    name,
    ...meanWithError(outcomes.map((outcome) => outcome[name])),
  }));
  const rows = errors.map(({ name, mean: own, error }) => [
    name,
    `${threeDigits(own)} ± ${threeDigits(error)}`,
    (own / errors[0].mean).toFixed(2),
  ]);
  return markdownTable("One useful covariate among ten, at level 0.99", ["method", "MISE", "ratio"], rows);
}

export async function coverageStudy(options: Options & { readonly rows: number }): Promise<string> {
  const tails = Object.keys(TAILS) as CoverageSetting["tail"][];
  // Precipitation cannot go below zero, so it gets only the errors that are positive.
  const settings = (["other", "precipitation"] as const).flatMap((variable) =>
    tails
      .filter((tail) => variable === "other" || TAILS[tail](0.01) > 0)
      .map((tail) => ({ setting: { tail, variable, n: options.rows }, replications: options.replications })),
  );
  const outcomes = await replicate("coverage", settings, options);
  const rows = settings.map(({ setting }, i) => {
    const covered = meanWithError(outcomes[i]);
    return [setting.variable, setting.tail, `${percent(covered.mean)} ± ${percent(covered.error)}`];
  });
  return markdownTable(
    "Coverage of auto's 90% intervals for the 0.995-quantile",
    ["--variable", "errors", "coverage"],
    rows,
  );
}

const VERDICT_SETTINGS = [
  { days: 180, level: 0.995 },
  { days: 365, level: 0.999 },
  { days: 365, level: 0.98 },
  { days: 1000, level: 0.99 },
  { days: 1500, level: 0.995 },
  { days: 2000, level: 0.995 },
  { days: 3650, level: 0.99 },
];

export async function verdictStudy(options: Options): Promise<string> {
  const settings = VERDICT_SETTINGS.map((setting) => ({ setting, replications: options.replications }));
  const outcomes = await replicate("verdicts", settings, options);
  const rows = VERDICT_SETTINGS.map(({ days, level }, i) => [
    days,
    level,
    percent(mean(outcomes[i].map(({ isSignificant }) => +isSignificant))),
    percent(mean(outcomes[i].map(({ decidable }) => +decidable))),
    percent(mean(outcomes[i].map(({ isSignificant, decidable }) => +(isSignificant && decidable)))),
  ]);
  return markdownTable(
    "How often a forecast 10% below the true quantile is called better than it",
    ["days", "level", "by the p-value alone", "decidable", "by the verdict"],
    rows,
  );
}
