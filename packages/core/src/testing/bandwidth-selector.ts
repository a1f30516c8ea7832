import type { BandwidthChoice, BandwidthSelector } from "../contracts";
import { audit, type Expect, type Trial } from "./audit";
import { kernelQuantile } from "./kernel-quantile";
import { SANITY_LEVEL } from "./quantile-promises";
import type { Scenario } from "./scenarios";

/**
 * Tries a bandwidth selector on simulated data, with a kernel-weighted quantile as the curve fitter, and
 * throws a `BAD_PLUGIN` that lists every broken promise. The bandwidth must be finite and above 0.
 */
export function checkBandwidthSelector(selector: BandwidthSelector): void {
  const trialOf = ({ x, y }: Scenario, expect: Expect): Trial<BandwidthChoice> => ({
    inputs: [x, y],
    fit: () => selector.select({ x, y, level: SANITY_LEVEL, fitter: kernelQuantile }),
    answers({ value, curve = [] }) {
      expect(Number.isFinite(value) && value > 0, "choose a finite bandwidth above 0");
      const tried = curve.flatMap(({ bandwidth, criterion }) => [bandwidth, criterion]);
      expect(tried.every(Number.isFinite), "give finite numbers in its curve");
      return [value, ...tried];
    },
  });
  audit("bandwidth selector", selector, trialOf, "select");
}
