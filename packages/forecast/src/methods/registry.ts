import { checkLevel, DEFAULT_SEED, type ForecastMethod, guardPlugin } from "@tailcast/core";
import { autoMethod } from "./auto";
import { blend } from "./blend";
import { climatology } from "./climatology";
import { cstMethod } from "./cst";
import { emosMethod } from "./emos";
import { ensemble } from "./ensemble";
import { kernelMethod } from "./kernel";
import { linearMethod } from "./linear";
import { type MethodOptions, named, tailOf, thresholdOf } from "./parts/estimators";
import { scaledMethod } from "./scaled";

const METHODS: Readonly<Record<string, (options: MethodOptions) => ForecastMethod>> = {
  climatology: () => climatology,
  ensemble: () => ensemble,
  linear: linearMethod,
  kernel: kernelMethod,
  cst: cstMethod,
  scaled: scaledMethod,
  emos: emosMethod,
  auto: autoMethod,
};

/** The names of the built-in methods. */
export const METHOD_NAMES: readonly string[] = Object.keys(METHODS);

/** A built-in method by its name, or for `a+b` the blend of several. A method of your own is passed through. */
export function forecastMethod(method: string | ForecastMethod, options: MethodOptions = {}): ForecastMethod {
  // A bad option must fail now, and not only in a group that is large enough to use it.
  const context = { seed: DEFAULT_SEED, variable: "other" } as const;
  guardPlugin("threshold", thresholdOf(options, context));
  guardPlugin("tail", tailOf(options, context));
  if (typeof options.thresholdLevel === "number") checkLevel(options.thresholdLevel, "--threshold-level");
  if (typeof method === "string" && method.includes("+"))
    return blend(method.split("+").map((part) => forecastMethod(part, options)));
  if (typeof method === "string") return Object.freeze(named(METHODS, method, "method")({ ...options }));
  guardPlugin("method", method);
  return method;
}
