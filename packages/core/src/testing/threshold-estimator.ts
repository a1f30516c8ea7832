import type { Threshold, ThresholdEstimator } from "../contracts";
import { audit, expectNumbers } from "./audit";
import { expectCalibrated, SANITY_LEVEL } from "./quantile-promises";
import { probePoints } from "./scenarios";

/**
 * Tries a threshold estimator on simulated data, and throws a `BAD_PLUGIN` that lists every broken promise.
 *
 * Like every check here, it asks for finite answers of the right shape, unchanged inputs, repeatable fits,
 * and an exact round trip through `restore` where `toJSON` is offered. Tied, constant or
 * very few data may be refused with a `TailcastError`. A threshold must also leave roughly 1 − level above it.
 */
export function checkThresholdEstimator(estimator: ThresholdEstimator): void {
  audit<Threshold>("threshold", estimator, ({ x, y }, expect) => {
    const at = probePoints();
    const answers = (threshold: Threshold): number[] =>
      expectNumbers(expect, "predict()", threshold.predict([at]), at.length);
    return {
      inputs: [x, y, at],
      fit: () => estimator.fit({ x: [x], y }, SANITY_LEVEL),
      answers,
      sanity(threshold) {
        const curve = threshold.predict([x]);
        expectCalibrated(expect, y, (row) => curve[row]);
        if (!estimator.fitLevels) return;
        const ladder = estimator.fitLevels({ x: [x], y }, [SANITY_LEVEL, 0.5]);
        expect(ladder.length === 2, "return one threshold per level from fitLevels()");
        ladder.forEach(answers);
        const first = ladder[0].predict([x]);
        expectCalibrated(expect, y, (row) => first[row]);
      },
      restore: estimator.restore?.bind(estimator),
    };
  });
}
