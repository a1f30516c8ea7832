import { type Phrase, TailcastError } from "@tailcast/core";
import { isChanceOfAmount, matchColumns, parseUnit, say, type Unit } from "@tailcast/core/internal";
import { listed, quoted } from "./wording";

/** The column names of a table, and what messages call its files. */
export interface Header {
  readonly file: string;
  readonly names: readonly string[];
}

/** A last letter such as the m of obs_m is a unit only after these; in wind_10_m and model_c it is not. */
const MEASURED =
  /(?:obs|observed|fcst|forecast|temp|temperature|rain|precip|precipitation|tp|t2m|[a-z]\d+)$/i;

/** An amount over several hours, as in mm/6h. */
const PER_HOURS = /^(mm|cm|in|inch|inches) ?(?:\/|per) ?([2-9]|\d\d+) ?h(?:rs?|ours?)?$/i;

/** Units that cannot be converted: some by name, a share of another such as 0.1 K, and one per another such as af/d. */
const OTHER_UNIT =
  /^(?:bft|beaufort|[hk]?pa|mbar|ft|feet|mgd|gpm|t?af|0[.,]0*1 ?[a-z°/]{1,6}|[a-z]{1,4}[23]?\/(?:s|min|h|hr|d|day|m2))$/i;

/** Whether a text is a unit, be it one that cannot be converted. */
export function isUnit(text: string): boolean {
  return parseUnit(text).kind !== undefined || OTHER_UNIT.test(text.trim());
}

/** The text in brackets at the end of a name. */
function remarkOf(name: string): string {
  return /[([]([^()[\]]*)[)\]]$/.exec(name)?.[1].trim() ?? "";
}

/** The hours that a name such as "rain (mm/6h)" gives as the period of its values. */
export function hoursInName(name: string): number | undefined {
  const match = PER_HOURS.exec(remarkOf(name));
  return match ? Number(match[2]) : undefined;
}

/** A name without its remark in brackets or its unit: "obs (mm)", "obs [mm]" and obs_mm are all obs, in mm. */
export function splitUnit(name: string): { readonly bare: string; readonly unit?: Unit } {
  const open = /[)\]]$/.test(name) ? Math.max(name.lastIndexOf("("), name.lastIndexOf("[")) : -1;
  const cut = open > 0 ? open : Math.max(name.lastIndexOf("_"), name.lastIndexOf(" "));
  if (cut <= 0) return { bare: name };
  const bare = name.slice(0, cut).trimEnd();
  const spelling = name.slice(cut + 1, open > 0 ? -1 : undefined);
  const unit = parseUnit((open > 0 && PER_HOURS.exec(spelling)?.[1]) || spelling);
  if (open > 0) return unit.kind || isUnit(spelling) ? { bare, unit } : { bare };
  return unit.kind && (spelling.length > 1 || MEASURED.test(bare)) ? { bare, unit } : { bare: name };
}

/** A name as the usual names are listed: in lower case, with no unit or separators. */
export function squeezed(name: string): string {
  return splitUnit(name)
    .bare.toLowerCase()
    .replace(/[._ -]/g, "");
}

/** Whether a column has one of some usual names. */
export function isUsual(name: string, usual: readonly RegExp[]): boolean {
  return usual.some((pattern) => pattern.test(squeezed(name)));
}

/** The first of the columns that have the best of some usual names, which come best first. */
export function bestNamed<Column extends { readonly name: string }>(
  columns: readonly Column[],
  usual: readonly RegExp[],
): Column | undefined {
  return usual.flatMap((pattern) => columns.filter(({ name }) => pattern.test(squeezed(name))))[0];
}

/** Whether a column says where a row is, and not what the weather was. */
export function isCoordinate(name: string): boolean {
  return /^(?:lat|latitude|lon|long|longitude|alt|altitude|elev|elevation|height)$/.test(squeezed(name));
}

/** The column that gives the hours which each row covers. */
export const PERIOD_COLUMN = "period_hours";

/** Whether a column only counts or sorts the rows. */
export function isBookkeeping(name: string): boolean {
  return /^(?:index|id|row|fold|unnamed:\d+|column\d+|)$/.test(squeezed(name));
}

/** Whether a column holds a quantile, such as q0.99. */
export function isQuantile(name: string): boolean {
  return /^q_?0?\.\d+$/i.test(splitUnit(name).bare);
}

/** Whether a column holds quantiles or chances, as `predict` writes them. A name such as `below_ground` may be anything. */
export function isResult(name: string): boolean {
  return isQuantile(name) || isChanceOfAmount(name) || /^exceed_/i.test(name);
}

/** Whether a column that is no member still forecasts what is observed, and so shares the members' unit. */
export function isForecast(name: string): boolean {
  return (
    isQuantile(name) ||
    /^(?:fcst|forecast|hres|det|deterministic|ens(?:emble)?(?:mean|max))$/.test(squeezed(name))
  );
}

/** Whether a pattern has wildcards: `*` for any text, `?` for one character. */
export function isGlob(pattern: string): boolean {
  return /[*?]/.test(pattern);
}

/** As {@link matchColumns}, but a name may be given without its unit. */
export function findColumns(names: readonly string[], pattern: string): string[] {
  const matches = matchColumns(names, pattern);
  if (matches.length > 0) return matches;
  return names.filter((name) => matchColumns([splitUnit(name).bare], pattern).length > 0);
}

/** As {@link findColumns}, but no match is an error that says what asked for the column. */
export function requireColumns({ file, names }: Header, pattern: string, askedBy: Phrase): string[] {
  const matches = findColumns(names, pattern);
  if (matches.length > 0) return matches;
  throw new TailcastError(
    "BAD_DATA",
    say`${file} has no column ${quoted(pattern)} for ${askedBy}; choose from ${listed(names)}`,
  );
}
