import {
  type Cases,
  type Distributions,
  type FittedMethod,
  type ForecastMethod,
  TailcastError,
} from "@tailcast/core";
import {
  checkPositive,
  distinctRemarks,
  guardPlugin,
  noted,
  remarksOf,
  savedFields,
} from "@tailcast/core/internal";
import { fitMethod, forecastWith } from "./checked-method";
import { withRecipe } from "./recipe";

/** One of a blend's fits. */
interface WeightedFit {
  readonly method: ForecastMethod;
  readonly fitted: FittedMethod;
  readonly weight: number;
}

/** A part's chances of a dry day, and its weight. */
interface Mass {
  readonly dry: Float64Array;
  readonly weight: number;
}

/** The weighted mean of the chances of a dry day, among the parts that have one. */
function meanChance(masses: readonly Mass[]): Float64Array {
  const total = masses.reduce((sum, { weight }) => sum + weight, 0);
  return masses[0].dry.map((_, row) =>
    Math.min(1, masses.reduce((sum, { dry, weight }) => sum + weight * dry[row], 0) / total),
  );
}

/** What a blend in a model file before format 3 takes. */
function leastChance(masses: readonly Mass[]): Float64Array {
  return masses[0].dry.map((_, row) => Math.min(...masses.map(({ dry }) => dry[row])));
}

function average(fits: readonly WeightedFit[], isDryMean: boolean, cases: Cases): Distributions {
  const parts = fits.map(({ method, fitted }) => forecastWith(method, fitted, cases));
  const masses = parts.flatMap(({ dry }, j) => (dry ? [{ dry, weight: fits[j].weight }] : []));
  const dry = masses.length > 0 ? (isDryMean ? meanChance : leastChance)(masses) : undefined;
  return {
    length: cases.length,
    dry,
    quantile(row, level) {
      if (dry && level <= dry[row]) return 0;
      let sum = 0;
      for (let j = 0; j < parts.length; j++) sum += fits[j].weight * parts[j].quantile(row, level);
      return sum;
    },
    note: (row, level) =>
      parts.reduce<string | undefined>((found, part) => found ?? part.note?.(row, level), undefined),
  };
}

/** A weighted mean of fits. The weights must sum to 1. */
function fittedBlend(fits: readonly WeightedFit[], isDryMean: boolean): FittedMethod {
  return Object.freeze<FittedMethod>({
    ...noted(distinctRemarks(fits.flatMap(({ fitted }) => remarksOf(fitted)))),
    parts: fits.flatMap(({ method, fitted, weight }) => [
      `${Math.round(100 * weight)}% ${method.name}`,
      ...(fitted.parts ?? []).map((part) => `  ${part}`),
    ]),
    stations: [...new Set(fits.flatMap(({ fitted }) => fitted.stations ?? []))],
    predict: (cases) => average(fits, isDryMean, cases),
    toJSON: () => ({
      fits: fits.map(({ method, fitted }) => guardPlugin("method", method).save(fitted)),
      isDryMean: isDryMean ? 1 : null,
    }),
  });
}

/**
 * A method whose quantile at each level is the weighted mean of other methods' quantiles. Errors of unlike
 * methods partly cancel, and a mean of rising quantile functions rises too. Weights default to equal,
 * and a model file keeps them. The chance of a dry day is the mean of theirs, and up to that level the quantile is 0.
 */
export function blend(
  given: readonly ForecastMethod[],
  weights: readonly number[] = given.map(() => 1),
): Required<ForecastMethod> {
  if (given.length === 0 || weights.length !== given.length) {
    throw new TailcastError("BAD_OPTION", "a blend needs at least one method, and a weight for each");
  }
  const total = weights.reduce((sum, weight) => sum + checkPositive(weight, "each weight"), 0);
  const parts = given.map((method, j) => ({
    method,
    guard: guardPlugin("method", method),
    weight: weights[j] / total,
  }));
  const blended: Required<ForecastMethod> = {
    name: given.map(({ name }) => name).join("+"),
    isReference: false,
    limitsOutliersOf: [],
    usesNearby: given.some(({ usesNearby }) => usesNearby),
    fit: (cases, observed, context) =>
      fittedBlend(
        parts.map((part) => ({
          ...part,
          fitted: fitMethod(part.method, { cases, observed, context }),
        })),
        true,
      ),
    restore(saved, context) {
      const fields = savedFields(saved, "blend");
      const savedFits = fields.list("fits", parts.length);
      return fittedBlend(
        parts.map((part, j) => ({
          ...part,
          fitted: part.guard.restore(() => part.method.restore?.(savedFits[j], context)),
        })),
        fields.has("isDryMean"),
      );
    },
  };
  return withRecipe(blended, { blend: [...given], weights: [...weights] });
}
