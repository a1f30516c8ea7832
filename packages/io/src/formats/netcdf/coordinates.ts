import { unitLength } from "./cf-time";
import { type Dataset, textOf, type Variable } from "./dataset";

/** What a coordinate tells, by its CF `standard_name` and by the names that common tools give it. */
const KINDS = {
  issue: [
    "forecast_reference_time",
    /^(forecast_)?(ref(erence)?|init(iali[sz]ation|ial)?|issue|analysis|base|run)_?(time|date)$|^init$/i,
  ],
  lead: ["forecast_period", /^(lead(_?times?|_hours)?|steps?|forecast_(period|hour)|prediction_timedelta)$/i],
  time: ["time", /^(valid_?(time|date)|time\d?|date(_?time)?)$/i],
  member: ["realization", /^(reali[sz]ations?|number|(ens(emble)?_?)?mem(bers?)?|ens(embles?)?)\d?$/i],
  latitude: ["latitude", /^lat(itude)?$/i],
  longitude: ["longitude", /^lon(gitude)?$/i],
  height: ["height", /^(alt(itude)?|elev(ation)?|height\d?|depth|p?lev(el)?|pressure_level|isobaric\w*)$/i],
  station: ["platform_id", /^(station|stn|site|location)s?(_?(ids?|names?|number|code))?$/i],
} as const;
export type Kind = keyof typeof KINDS;
const KIND_NAMES = Object.keys(KINDS) as Kind[];

/** The kind that a variable's or dimension's name suggests. */
function kindByName(name: string): Kind | undefined {
  return KIND_NAMES.find((kind) => KINDS[kind][1].test(name));
}

/** Whether a variable counts from the start of the run, in units such as "hours since time of forecast". */
export function countsFromIssue(variable: Variable): boolean {
  const [unit, origin = ""] = textOf(variable, "units").split(/\s(?:since|after|from)\s/i);
  return (
    unitLength(unit.trim()) > 0 &&
    !/\d/.test(origin) &&
    /forecast|init|issue|ref|analysis|base|start|run|time/i.test(origin)
  );
}

/** Whether a variable holds CF times. */
export function hasTimeUnits(variable: Variable): boolean {
  return /\ssince\s/i.test(textOf(variable, "units")) && !countsFromIssue(variable);
}

/** Whether a name or description speaks of observations. */
export function isObserved(text: string): boolean {
  return /(^|[^a-z])(obs|observ[a-z]*|measured|gauge)($|[^a-z])/i.test(text);
}

/** The kind of a coordinate. Attributes come before names. */
export function kindOf(variable: Variable): Kind | undefined {
  if (/^(timeseries|station)_id$/.test(textOf(variable, "cf_role"))) return "station";
  if (countsFromIssue(variable)) return "lead";
  const named = kindByName(variable.name);
  const standard = textOf(variable, "standard_name");
  const stated = KIND_NAMES.find((kind) => KINDS[kind][0] === standard);
  // Writers stamp "time" on any axis of time, so a more exact name wins over it.
  if (stated === "time" && (named === "issue" || (named === "lead" && !hasTimeUnits(variable)))) return named;
  // With more dimensions, an "ensemble" is the forecast itself, and a "level" is that of a river.
  const mayBeAxis = variable.dimensions.length < 2;
  if (stated) return stated;
  if (named && (mayBeAxis || (named !== "member" && named !== "height"))) return named;
  const units = textOf(variable, "units");
  if (/^degrees?_?(north|N)$/.test(units)) return "latitude";
  if (/^degrees?_?(east|E)$/.test(units)) return "longitude";
  if (mayBeAxis && (textOf(variable, "axis") === "Z" || variable.attributes.has("positive"))) return "height";
  return hasTimeUnits(variable) ? "time" : undefined;
}

/** The variable that labels a dimension. */
export function coordinateOf({ variables }: Dataset, dimension: string): Variable | undefined {
  return variables.find(({ name, dimensions }) => name === dimension && dimensions.join() === dimension);
}

/** The variable with the bounds of a coordinate's cells. Tools that drop the attribute leave its usual name. */
export function boundsOf({ variables }: Dataset, coordinate: Variable): Variable | undefined {
  const names = [textOf(coordinate, "bounds"), `${coordinate.name}_bnds`, `${coordinate.name}_bounds`];
  return names.flatMap((wanted) => variables.filter(({ name }) => name === wanted))[0];
}

/** What a dimension runs over. */
export function dimensionKind(dataset: Dataset, dimension: string): Kind | undefined {
  const own = coordinateOf(dataset, dimension);
  const counts = dataset.variables.some(
    (other) => other.dimensions.join() === dimension && textOf(other, "standard_name") === "realization",
  );
  return counts ? "member" : ((own && kindOf(own)) ?? kindByName(dimension));
}

/** The variables that hold measured or forecast numbers, and not the place, time or quality of them. */
export function dataVariables({ variables }: Dataset): Variable[] {
  const auxiliary = new Set(
    variables.flatMap((variable) =>
      ["coordinates", "bounds", "climatology", "ancillary_variables"].flatMap((name) =>
        textOf(variable, name).split(/\s+/),
      ),
    ),
  );
  return variables.filter(
    (variable) =>
      variable.type !== "text" &&
      variable.dimensions.length > 0 &&
      !variable.dimensions.includes(variable.name) &&
      !auxiliary.has(variable.name) &&
      !/_b(ou)?nds$/.test(variable.name) &&
      !kindOf(variable),
  );
}
