import {
  type Cases,
  checkPositive,
  type Distributions,
  type FittedMethod,
  type ForecastMethod,
  guardPlugin,
  savedFields,
  TailcastError,
} from "@tailcast/core";
import { fitMethod, forecastWith } from "./checked-method";
import { withRecipe } from "./recipe";

/** One of a blend's fits. */
interface WeightedFit {
  readonly method: ForecastMethod;
  readonly fitted: FittedMethod;
  readonly weight: number;
}

/** The mean of quantile functions is zero only where all are, so the point mass is the least of those there are. */
function average(fits: readonly WeightedFit[], cases: Cases): Distributions {
  const parts = fits.map(({ method, fitted }) => forecastWith(method, fitted, cases));
  const masses = parts.flatMap(({ dry }) => dry ?? []);
  const dry =
    masses.length > 0
      ? masses.reduce((least, mass) => least.map((chance, row) => Math.min(chance, mass[row])))
      : undefined;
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
function fittedBlend(fits: readonly WeightedFit[]): FittedMethod {
  return Object.freeze<FittedMethod>({
    notes: [...new Set(fits.flatMap(({ fitted }) => fitted.notes ?? []))],
    parts: fits.flatMap(({ method, fitted, weight }) => [
      `${Math.round(100 * weight)}% ${method.name}`,
      ...(fitted.parts ?? []).map((part) => `  ${part}`),
    ]),
    stations: [...new Set(fits.flatMap(({ fitted }) => fitted.stations ?? []))],
    predict: (cases) => average(fits, cases),
    toJSON: () => ({ fits: fits.map(({ method, fitted }) => guardPlugin("method", method).save(fitted)) }),
  });
}

/**
 * A method whose quantile at each level is the weighted mean of other methods' quantiles. Errors of unlike
 * methods partly cancel, and a mean of rising quantile functions rises too. Weights default to equal,
 * and a model file keeps them.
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
    fit: (cases, observed, context) =>
      fittedBlend(
        parts.map((part) => ({
          ...part,
          fitted: fitMethod(part.method, { cases, observed, context }),
        })),
      ),
    restore(saved, context) {
      const savedFits = savedFields(saved, "blend").list("fits", parts.length);
      return fittedBlend(
        parts.map((part, j) => ({
          ...part,
          fitted: part.guard.restore(() => part.method.restore?.(savedFits[j], context)),
        })),
      );
    },
  };
  return withRecipe(blended, { blend: [...given], weights: [...weights] });
}
