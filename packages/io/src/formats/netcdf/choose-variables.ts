import { matchColumns, TailcastError } from "@tailcast/core";
import type { ReadOptions } from "../../options/read-options";
import { listed } from "../../spelling/wording";
import { dataVariables, dimensionKind, isVerif, kindOf } from "./coordinates";
import { type Dataset, sizeOf, textOf, type Variable } from "./dataset";

/** A variable that becomes one column for each step along one of its dimensions. */
export interface Spread {
  readonly variable: Variable;
  readonly across: string;
}

/** Which variable is what. */
export interface Choice {
  readonly ensemble?: Spread;
  readonly quantiles?: Spread;
  readonly obs?: Variable;
  /** The dimensions that make the rows. */
  readonly dimensions: readonly string[];
}

const OBSERVED = /(^|[^a-z])(obs|observ[a-z]*|measured|gauge)($|[^a-z])/i;
const FORECAST = /(^|[^a-z])(fcst|fc|forecast|hres)($|[^a-z])/i;

/** The variables that an option names. */
export function namedVariables(variables: readonly Variable[], patterns: string | undefined): Variable[] {
  const names = variables.map(({ name }) => name);
  const matches = patterns?.split(",").flatMap((pattern) => matchColumns(names, pattern.trim())) ?? [];
  return variables.filter(({ name }) => matches.includes(name));
}

/** The variables that the options ask for by name as covariates or as the predictor. */
export function namedCovariates(
  variables: readonly Variable[],
  { numeric = [], predictor = "" }: ReadOptions,
): Variable[] {
  return namedVariables(variables, [...numeric.filter((pattern) => pattern !== "*"), predictor].join());
}

function onlyCandidate(
  file: string,
  candidates: readonly Variable[],
  what: string,
  option: "members" | "obs",
): Variable | undefined {
  if (candidates.length < 2) return candidates[0];
  const names = listed(candidates.map(({ name }) => name));
  throw new TailcastError(
    "BAD_DATA",
    `${file} has several variables that could be ${what} (${names}); name one with \`${option}\``,
  );
}

function chooseEnsemble(dataset: Dataset, data: readonly Variable[], members?: string): Spread | undefined {
  const memberDimension = ({ dimensions }: Variable): string | undefined =>
    dimensions.find((name) => dimensionKind(dataset, name) === "member");
  const all = data.filter((variable) => memberDimension(variable) && variable.dimensions.length > 1);
  // The option may name the variable, as in "rain", or its columns, as in "rain[*]".
  const asked = [members, members?.replace(/\[[\d*?]+\](?=,|$)/g, "")].map((names) =>
    namedVariables(all, names),
  );
  const usual = isVerif(dataset) ? namedVariables(all, "ensemble") : [];
  const candidates =
    [...asked, usual].find(({ length }) => length > 0) ?? (members === "none" ? all.slice(0, 1) : all);
  const variable = onlyCandidate(dataset.file, candidates, "the ensemble", "members");
  return variable && { variable, across: memberDimension(variable) as string };
}

function chooseObs(
  dataset: Dataset,
  data: readonly Variable[],
  hasForecast: boolean,
  options: ReadOptions,
): Variable | undefined {
  const choose = (candidates: readonly Variable[]) =>
    onlyCandidate(dataset.file, candidates, "the observations", "obs");
  if (options.obs !== undefined) return choose(namedVariables(data, options.obs));
  const covariates = namedCovariates(data, options);
  const free = data.filter((variable) => !covariates.includes(variable));
  const labelled = [
    free.filter(({ name }) => /^obs(erv(ed|ations?))?$/i.test(name)),
    free.filter(({ name }) => OBSERVED.test(name)),
    free.filter((variable) => OBSERVED.test(textOf(variable, "long_name"))),
  ].find(({ length }) => length > 0);
  if (labelled) return choose(labelled);
  const hintsAtForecast = (variable: Variable): boolean =>
    FORECAST.test(variable.name) || ["lead", "issue"].includes(kindOf(variable) ?? "");
  if (hasForecast || covariates.length > 0 || options.members || dataset.variables.some(hintsAtForecast))
    return undefined;
  // With no sign of a forecast, what changes in time was observed.
  const times = dataset.variables.filter((variable) => kindOf(variable) === "time");
  const inTime = new Set(times.flatMap(({ dimensions }) => dimensions));
  return choose(free.filter(({ dimensions }) => dimensions.some((name) => inTime.has(name))));
}

/** Finds the ensemble, the quantiles and the observations: as the options say, or else by their look. */
export function chooseVariables(dataset: Dataset, options: ReadOptions): Choice {
  const { file, variables } = dataset;
  const isRagged = ({ attributes }: Variable): boolean =>
    attributes.has("sample_dimension") || attributes.has("instance_dimension");
  if (variables.some(isRagged)) {
    const remedy = "save it with one dimension for stations and one for time";
    throw new TailcastError("BAD_DATA", `${file} holds ragged arrays, which are not read; ${remedy}`);
  }
  const data = dataVariables(dataset);
  if (data.length === 0) {
    const found = variables.length > 0 ? `, only ${listed(variables.map(({ name }) => name))}` : "";
    throw new TailcastError(
      "BAD_DATA",
      `${file} holds no forecasts or observations${found}; give a file that does`,
    );
  }
  const ensemble = chooseEnsemble(dataset, data, options.members);
  const [levelled, ...rivals] = data.filter(({ dimensions }) => dimensions.includes("quantile"));
  const quantiles = levelled && rivals.length === 0 ? { variable: levelled, across: "quantile" } : undefined;
  const forecast = ensemble ?? quantiles;
  const single = data.filter(({ dimensions }) => !dimensions.some((name) => name === forecast?.across));
  const obs = chooseObs(dataset, single, forecast !== undefined, options);
  if (forecast) {
    const dimensions = forecast.variable.dimensions.filter((name) => name !== forecast.across);
    return { ensemble, quantiles, obs, dimensions };
  }
  if (isVerif(dataset)) return { obs, dimensions: ["time", "leadtime", "location"] };
  const wanted = data.filter((variable) => variable === obs || FORECAST.test(variable.name));
  wanted.push(...namedCovariates(data, options));
  const [largest] = (wanted.length > 0 ? wanted : data).toSorted((a, b) => sizeOf(b.shape) - sizeOf(a.shape));
  return { obs, dimensions: largest.dimensions };
}
