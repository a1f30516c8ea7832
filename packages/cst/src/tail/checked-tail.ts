import type { Json, Tail, TailEstimator } from "@tailcast/core";
import { guardPlugin } from "@tailcast/core/internal";

/** A tail, as its plugin returned it and with every answer checked. */
export interface CheckedTail {
  readonly tail: Tail;
  quantile(level: number): number;
  save(): Json;
}

/** A new tail is tried at these shares of the way from its first level to 1. */
const PROBES = [0, 0.25, 0.5, 0.9, 0.99, 0.9999];

function check(estimator: TailEstimator, tail: Tail): CheckedTail {
  const guard = guardPlugin("tail", estimator);
  guard.require(typeof tail?.quantile === "function", "return an object with a quantile() method");
  guard.require(Number.isFinite(tail.index), `have a finite index, not ${tail.index}`);
  guard.require(
    tail.fromLevel >= 0 && tail.fromLevel < 1,
    `have a fromLevel in [0, 1), not ${tail.fromLevel}`,
  );
  const quantile = (level: number): number => {
    const value = guard.run(() => tail.quantile(level));
    if (!Number.isFinite(value))
      guard.require(false, `return a finite quantile at level ${level}, not ${value}`);
    return value;
  };
  const levels = PROBES.map((share) => tail.fromLevel + share * (1 - tail.fromLevel));
  const probed = levels.filter((level) => level > 0 && level < 1).map(quantile);
  guard.require(
    probed.every((value, i) => i === 0 || value >= probed[i - 1]),
    "return quantiles that never fall as the level rises",
  );
  return { tail, quantile, save: () => guard.save(tail) };
}

export function fitTail(estimator: TailEstimator, residuals: Float64Array): CheckedTail {
  return check(
    estimator,
    guardPlugin("tail", estimator).run(() => estimator.fit(residuals.slice())),
  );
}

export function restoreTail(estimator: TailEstimator, saved: Json): CheckedTail {
  return check(
    estimator,
    guardPlugin("tail", estimator).restore(() => estimator.restore?.(saved)),
  );
}
