import type { DryDayEstimator, DryDayModel } from "../contracts";
import { audit } from "./audit";
import { expectChances } from "./quantile-promises";
import { probePoints } from "./scenarios";

/** Simulated amounts below this count as dry: about 30% of days, so that swapping dry and wet shows. */
const DRY_BELOW = 4.2;
/** How far the mean chance may be from the share of dry days: over four standard errors. */
const GROSS_ERROR = 0.12;

/**
 * Tries a dry-day estimator on simulated data, and throws a `BAD_PLUGIN` that lists every broken promise.
 * Chances must lie from 0 to 1, and average roughly the share of dry days.
 */
export function checkDryDayEstimator(estimator: DryDayEstimator): void {
  audit<DryDayModel>("dry-day model", estimator, ({ x, y: amounts }, expect) => {
    const y = amounts.map((amount) => (amount < DRY_BELOW ? 1 : 0));
    const at = probePoints();
    return {
      inputs: [x, y, at],
      fit: () => estimator.fit({ x: [x], y }),
      answers: (model) => expectChances(expect, "predict()", model.predict([at]), at.length),
      sanity(model) {
        const chances = model.predict([x]);
        const bias = y.reduce((sum, isDry, row) => sum + chances[row] - isDry, 0) / y.length;
        expect(
          Math.abs(bias) < GROSS_ERROR,
          "give chances that average roughly the share of dry days (y = 1)",
        );
      },
      restore: estimator.restore?.bind(estimator),
    };
  });
}
