import type { Cases, Json, MethodContext } from "@tailcast/core";
import { savedFields } from "@tailcast/core/internal";
import { type InputScale, inputScaleOf, restoreInputScale } from "@tailcast/regression/internal";
import { isOnRoots, signedRoot } from "../parts/regressors";
import { inUnits, standardisedColumn } from "./arithmetic";
import type { Basis } from "./basis";
import type { NamedTerm } from "./pool-terms";

/** The prior sd of a coefficient. A covariate that has earned its place is all but free. */
const PRIOR = 3;

/** A covariate's term, which has to be selected. */
export interface CovariateChoice {
  readonly covariate: number;
  readonly part: 0 | 1;
  /** Another forecast of the same amount belongs on the scale of the observations. */
  readonly isRoot: boolean;
  readonly scale: InputScale;
}

function formOf(
  { covariates }: Cases,
  { covariate, isRoot }: Omit<CovariateChoice, "scale" | "part">,
): Float64Array {
  return isRoot ? covariates[covariate].map(signedRoot) : covariates[covariate];
}

export function covariateChoices(cases: Cases, { variable }: MethodContext): CovariateChoice[] {
  return cases.covariates.flatMap((_, covariate) =>
    (isOnRoots(variable) ? [false, true] : [false]).flatMap((isRoot) => {
      const scale = inputScaleOf(formOf(cases, { covariate, isRoot }));
      return scale.spread > 0 ? ([0, 1] as const).map((part) => ({ covariate, part, isRoot, scale })) : [];
    }),
  );
}

export function covariateTerm(
  cases: Cases,
  choice: CovariateChoice,
  { isBounded }: Basis,
  { covariateNames }: MethodContext,
): NamedTerm & { readonly choice: CovariateChoice } {
  const { scale } = choice;
  const values = formOf(cases, choice);
  return {
    choice,
    part: choice.part,
    name: covariateNames[choice.covariate],
    values: isBounded ? standardisedColumn(scale, values) : inUnits(values, scale.mean, scale.spread),
    prior: PRIOR,
  };
}

/** Tells whether any of the chosen covariates is outside its training range in a row. */
export function outsideTest(cases: Cases, choices: readonly CovariateChoice[]): (row: number) => boolean {
  const columns = choices.map((choice) => formOf(cases, choice));
  return (row) =>
    choices.some(({ scale }, j) => columns[j][row] < scale.least || columns[j][row] > scale.greatest);
}

export function saveChoice({ scale, isRoot, ...choice }: CovariateChoice): Json {
  return { ...choice, isRoot: +isRoot, scale: { ...scale } };
}

export function restoreChoice(saved: Json, { covariateNames }: MethodContext): CovariateChoice {
  const fields = savedFields(saved, "term of a covariate");
  return {
    covariate: Math.round(fields.number("covariate", 0, covariateNames.length - 1)),
    part: fields.number("part", 0, 1) === 1 ? 1 : 0,
    isRoot: fields.number("isRoot", 0, 1) === 1,
    scale: restoreInputScale(fields.value("scale")),
  };
}
