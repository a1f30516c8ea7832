import { type Statistic, TailcastError, type Variable } from "@tailcast/core";
import { DEFAULT_VARIABLE, parseUnit, say, type Unit } from "@tailcast/core/internal";
import { isWindPair, statisticNamed } from "@tailcast/io/internal";
import { type Fields, textOf } from "../store/json";
import type { Store } from "../store/open-store";
import { openArray, type StoredArray } from "./stored-array";

/** What is fetched: one field, or the two components of a wind. */
export interface Quantity {
  readonly fields: readonly StoredArray[];
  readonly unit: Unit;
  /** How a stored value sums up the step before it, if that is stated. */
  readonly statistic?: Statistic;
}

/** The parameters that are tried for a variable: dynamical.org's, and then GRIB's. */
const USUAL: Readonly<Partial<Record<Variable, readonly string[]>>> = {
  precipitation: ["precipitation_surface", "tp", "prate"],
  wind: ["wind_u_10m,wind_v_10m", "10u,10v"],
  temperature: ["temperature_2m", "2t"],
};

/** The arrays that have a short name. Total precipitation may be kept as its rate. */
function namedShortly(contents: ReadonlyMap<string, Fields>, asked: string): string[] {
  const namesOf = (name: string, attributes: Fields): string[] =>
    [name, textOf(attributes, "short_name"), textOf(attributes, "GRIB_shortName")].map((own) =>
      own.toLowerCase(),
    );
  const find = (short: string): string[] =>
    [...contents].filter((entry) => namesOf(...entry).includes(short)).map(([name]) => name);
  const found = find(asked);
  return found.length === 0 && asked === "tp" ? find("prate") : found;
}

async function fieldsNamed(store: Store, parameter: string): Promise<StoredArray[] | undefined> {
  const fields: StoredArray[] = [];
  for (const asked of parameter.split(",").map((name) => name.trim())) {
    let field = await openArray(store, asked);
    if (!field) {
      const names = namedShortly(await store.contents(), asked.toLowerCase());
      field = names.length === 1 ? await openArray(store, names[0]) : undefined;
    }
    if (!field) return undefined;
    fields.push(field);
  }
  return fields;
}

async function chooseFields(
  store: Store,
  parameter: string | undefined,
  variable: Variable,
): Promise<StoredArray[]> {
  for (const name of parameter === undefined ? (USUAL[variable] ?? []) : [parameter]) {
    const fields = await fieldsNamed(store, name);
    if (fields) return fields;
  }
  const all = await Promise.all(
    // A coordinate may be of text, or of a kind that is not read.
    [...(await store.contents()).keys()].map((name) => openArray(store, name).catch(() => undefined)),
  );
  const names = all.flatMap((array) => (array && array.dimensions.length >= 4 ? array.name : []));
  const wanted = parameter === undefined ? `of ${variable}` : `"${parameter}"`;
  throw new TailcastError(
    "BAD_OPTION",
    say`no one field ${wanted} is found in ${store.objects.name}; give ${{ option: "parameter" }} the name of one${names.length > 0 ? `: ${names.join(", ")}` : ""}`,
  );
}

function statisticOf({ attributes }: StoredArray): Statistic | undefined {
  const stated = statisticNamed(textOf(attributes, "step_type") || textOf(attributes, "GRIB_stepType"));
  // GRIB's `accum` does not say since when, so the reader of the files must tell steps from running totals.
  return stated === "sum" ? undefined : stated;
}

export async function quantityOf(
  store: Store,
  { parameter, variable = DEFAULT_VARIABLE }: { readonly parameter?: string; readonly variable?: Variable },
): Promise<Quantity> {
  const fields = await chooseFields(store, parameter, variable);
  const layouts = fields.map(({ dimensions, shape, chunks, attributes }) =>
    [dimensions, shape, chunks, attributes.units].join(" "),
  );
  const names = fields.map(({ name }) => name);
  if (fields.length > 1 && !(isWindPair(names) && layouts[0] === layouts[1]))
    throw new TailcastError(
      "BAD_OPTION",
      `${names.join(" and ")} are not the two components of one wind; name those, or one field`,
    );
  // The speed is the same for either order, and so is the folder.
  fields.sort((a, b) => (a.name < b.name ? -1 : 1));
  return {
    fields,
    unit: parseUnit(textOf(fields[0].attributes, "units")),
    statistic: statisticOf(fields[0]),
  };
}
