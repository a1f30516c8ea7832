import { TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import { findColumns, splitUnit } from "../spelling/column-names";
import { listed, quoted } from "../spelling/wording";
import type { ProvidedTable } from "./provider";

const MEMBER = /_member\d+/;
const PREVIOUS_DAY = /_previous_day(\d+)/;
const PRECIPITATION = /^precipitation(?:_sum)?\b/;

/** The columns of one variable from runs of several ages. */
export interface PreviousRuns {
  readonly variable: string;
  readonly runs: readonly { readonly name: string; readonly lead: number }[];
}

/** The variables of the columns that have a mark. Of several, the precipitation. */
function variablesWith(mark: RegExp, names: readonly string[]): string[] {
  const variables = [
    ...new Set(names.filter((name) => mark.test(name)).map((name) => name.replace(mark, ""))),
  ];
  const rain = variables.filter((name) => PRECIPITATION.test(name));
  return rain.length > 0 ? rain : variables;
}

/** The columns that some options name. */
export function namedColumns(names: readonly string[], ...options: (string | undefined)[]): string[] {
  return options
    .flatMap((option) => option?.split(",") ?? [])
    .flatMap((name) => findColumns(names, name.trim()));
}

/** Refuses to choose between the ensembles that several models give of one variable. A model's name follows the member's. */
function refuseModels({ file, names }: ProvidedTable): void {
  const parts = names.filter((name) => MEMBER.test(name)).map((name) => splitUnit(name).bare.split(MEMBER));
  const [variable] = parts.find(([start]) => PRECIPITATION.test(start)) ?? parts[0] ?? [];
  const models = [...new Set(parts.filter(([start]) => start === variable).map(([, model]) => model))];
  if (models.length < 2) return;
  const control = `${variable}${models[0]}`;
  const members = `${findColumns(names, control).length > 0 ? `${control},` : ""}${variable}_member*${models[0]}`;
  throw new TailcastError(
    "BAD_DATA",
    say`${file} holds the ensembles of ${models.length} models (${listed(models.map((model) => model.slice(1)))}); choose one, as with ${{ option: "members", value: members }}`,
  );
}

/** The control, which has the variable's bare name, and the members. Runs of other days are never members. */
export function membersOf(table: ProvidedTable): string[] | undefined {
  const { names, options } = table;
  if ((options.members ?? options.predictor ?? options.obs) === undefined) refuseModels(table);
  const variables = variablesWith(MEMBER, names);
  if (variables.length === 1) return names.filter((name) => name.replace(MEMBER, "") === variables[0]);
  return variables.length === 0 && names.some((name) => PREVIOUS_DAY.test(name)) ? [] : undefined;
}

/** The forecasts of a file of previous runs, unless the options pick columns of it themselves. */
export function previousRunsOf({ file, names, options }: ProvidedTable): PreviousRuns | undefined {
  const variables = variablesWith(PREVIOUS_DAY, names);
  if (variables.length === 0 || namedColumns(names, options.members, options.predictor).length > 0)
    return undefined;
  if (variables.length > 1) {
    const example = splitUnit(names.find((name) => PREVIOUS_DAY.test(name)) as string).bare;
    throw new TailcastError(
      "BAD_DATA",
      say`${file} holds previous runs of ${listed(variables)}; download one at a time, or name one column, such as ${quoted(example)}, with ${{ option: "members" }} or ${{ option: "predictor" }}`,
    );
  }
  const observed = namedColumns(names, options.obs);
  const runs = names
    .filter((name) => name.replace(PREVIOUS_DAY, "") === variables[0] && !observed.includes(name))
    .map((name) => ({ name, lead: 24 * Number(PREVIOUS_DAY.exec(name)?.[1] ?? 0) }));
  return runs.length > 0 ? { variable: variables[0], runs } : undefined;
}

/** The columns that stand for the file when no option names one and it has no ensemble: its rain, or else all. */
export function mainColumns(variables: readonly string[]): readonly string[] {
  const rain = variables.filter((name) => /^(?:precipitation(?:_sum)?|rain)\b/.test(name));
  return rain.length > 0 ? rain : variables;
}
