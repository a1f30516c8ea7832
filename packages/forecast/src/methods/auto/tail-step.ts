import type { Cases, Distributions, FittedMethod, Variable } from "@tailcast/core";
import {
  inverseLogit,
  logit,
  noted,
  rangeOf,
  remarksOf,
  savedFields,
  traitsOf,
} from "@tailcast/core/internal";
import type { LocationAndScale } from "@tailcast/regression";
import type { MethodOptions } from "../../options/options";
import type { RestorableMethod } from "../parts/built-in";
import { type DryCovariates, withDryDays } from "../parts/dry-days";
import { quantilesAt } from "../quantiles-at";
import { scaledOnAllRows } from "../scaled";
import type { WorkingScale } from "./working-scale";

/** Errors are measured from the logistic's median, in units of its distance from there to the second of these quantiles, the index. */
const ANCHOR_LEVELS = [0.5, 0.95];
/** With fewer wet days than this, the regression has learned nothing of their amounts. */
const FEWEST_WET_DAYS = 10;

/** The cases as the last step gets them: the predictor is the logistic's location, and the one covariate its scale. */
export function withLogistic({ length, ensemble }: Cases, { location, scale }: LocationAndScale): Cases {
  return { length, predictor: location, covariates: [scale], ensemble };
}

/** log(1 + eˣ), without overflow. */
function softplus(x: number): number {
  return Math.max(0, x) + Math.log1p(Math.exp(-Math.abs(x)));
}

/** The logistic's quantiles on the working scale. For rain they are those of a wet day. */
function logisticQuantiles(
  { predictor: location, covariates: [scale] }: Cases,
  { floor }: WorkingScale,
  variable: Variable,
): Distributions["quantile"] {
  if (!traitsOf(variable).hasDryDays) return (row, level) => location[row] + scale[row] * logit(level);
  return (row, level) =>
    floor +
    scale[row] * (softplus((location[row] - floor) / scale[row] + Math.log(level)) - Math.log1p(-level));
}

/** The logistic distribution by itself. */
function logisticAlone(scale: WorkingScale): RestorableMethod {
  const fitted = (variable: Variable): FittedMethod => ({
    parts: ["a simpler model: the regression's own logistic distribution"],
    predict(cases) {
      const quantile = logisticQuantiles(cases, scale, variable);
      return { length: cases.length, quantile: (row, level) => scale.from(quantile(row, level)) };
    },
    toJSON: () => ({}),
  });
  return {
    name: "logistic",
    fit: (_cases, _observed, { variable }) => fitted(variable),
    restore: (_saved, { variable }) => fitted(variable),
  };
}

/** `scaled` on the standardised errors, with the index as its predictor. The logistic keeps a `share` of each quantile. */
function onErrors(options: MethodOptions, scale: WorkingScale, share: number): RestorableMethod {
  const methodFor = (variable: Variable): RestorableMethod =>
    scaledOnAllRows(options, {
      scale: "log-linear",
      floor: Number.NEGATIVE_INFINITY,
      prior: traitsOf(variable).errorShapePrior,
    });

  function assemble(
    errors: FittedMethod,
    [least, greatest]: ArrayLike<number> & Iterable<number>,
    variable: Variable,
  ): FittedMethod {
    return {
      ...noted(remarksOf(errors)),
      parts: [
        `${Math.round(100 * (1 - share))}% scaled, on the standardised errors`,
        ...(errors.parts ?? []).map((part) => `  ${part}`),
        `${Math.round(100 * share)}% the regression's own logistic distribution`,
      ],
      predict(cases) {
        const { length } = cases;
        const logistic = logisticQuantiles(cases, scale, variable);
        const [median, index] = quantilesAt({ length, quantile: logistic }, ANCHOR_LEVELS);
        // Beyond the training range the errors keep their last shape, and grow with the logistic.
        const predictor = index.map((value) => Math.min(greatest, Math.max(least, value)));
        const standard = errors.predict({ length, predictor, covariates: [] });
        return {
          length,
          quantile(row, level) {
            const learned = median[row] + (index[row] - median[row]) * standard.quantile(row, level);
            return scale.from((1 - share) * learned + share * logistic(row, level));
          },
        };
      },
      toJSON: () => ({ range: [least, greatest], errors: errors.toJSON?.() ?? null }),
    };
  }

  return {
    name: "auto",
    fit(cases, observed, context) {
      const { length } = cases;
      const logistic = logisticQuantiles(cases, scale, context.variable);
      const [median, index] = quantilesAt({ length, quantile: logistic }, ANCHOR_LEVELS);
      const standard = observed.map(
        (value, row) => (scale.to(value) - median[row]) / (index[row] - median[row]),
      );
      const errors = methodFor(context.variable).fit(
        { length, predictor: index, covariates: [] },
        standard,
        context,
      );
      return assemble(errors, rangeOf(index), context.variable);
    },
    restore(saved, context) {
      const fields = savedFields(saved, "auto");
      const errors = methodFor(context.variable).restore(fields.value("errors"), context);
      return assemble(errors, fields.ascending("range", 2), context.variable);
    },
  };
}

/** The last step of `auto`, for cases from {@link withLogistic}: the shape of the errors, their tails, and dry days. */
export function tailStep(options: MethodOptions, scale: WorkingScale, share: number): RestorableMethod {
  const logOdds = ({ predictor, covariates: [spread] }: Cases): Float64Array =>
    predictor.map((location, row) => (location - scale.floor) / spread[row]);
  const oddsOfRain: DryCovariates = {
    description: "the regression's log odds of rain, and the mean square root of any members",
    of: (cases) => [logOdds(cases), ...(cases.ensemble ? [cases.ensemble.rootMean] : [])],
    // A few months can part dry days from wet ones perfectly, and a fit to them would rule out rain.
    steady: (chances, cases) =>
      logOdds(cases).map(
        (odds, row) => chances[row] - share * Math.max(0, chances[row] - inverseLogit(-odds)),
      ),
  };
  return withDryDays(onErrors(options, scale, share), oddsOfRain, options, [
    {
      method: logisticAlone(scale),
      outcome: ", the regression with no tail of its own",
      fewest: FEWEST_WET_DAYS,
    },
  ]);
}
