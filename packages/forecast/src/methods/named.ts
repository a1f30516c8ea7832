import { checkLevel, DEFAULT_SEED, type ForecastMethod, guardPlugin } from "@tailcast/core";
import { climatology } from "./climatology";
import { cstMethod } from "./cst";
import { ensemble } from "./ensemble";
import { type MethodOptions, named, tailOf, thresholdOf } from "./estimators";
import { kernelMethod } from "./kernel";
import { linearMethod } from "./linear";

const METHODS: Readonly<Record<string, (options: MethodOptions) => ForecastMethod>> = {
  climatology: () => climatology,
  ensemble: () => ensemble,
  linear: linearMethod,
  kernel: kernelMethod,
  cst: cstMethod,
};

/** The names of the built-in methods. */
export const METHOD_NAMES: readonly string[] = Object.keys(METHODS);

/** A built-in method by its name. A method of your own is passed through. */
export function forecastMethod(method: string | ForecastMethod, options: MethodOptions = {}): ForecastMethod {
  // A bad option must fail now, and not only in a group that is large enough to use it.
  guardPlugin("threshold", thresholdOf(options, DEFAULT_SEED));
  guardPlugin("tail", tailOf(options));
  if (typeof options.thresholdLevel === "number") checkLevel(options.thresholdLevel, "--threshold-level");
  if (typeof method === "string") return Object.freeze(named(METHODS, method, "method")({ ...options }));
  guardPlugin("method", method);
  return method;
}
