import type { Json, Phrase, Remark, RememberedOptions } from "@tailcast/core";
import { countText, joinPhrases, note, rememberedKeys, say } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { cellText } from "../../raw/raw-column";
import type { Content, RawTable } from "../../raw/raw-table";
import { parseClock } from "../../spelling/calendar";
import { findColumns, squeezed } from "../../spelling/column-names";
import { DATE_PARTS, USUAL_NAMES, VALID_NAME } from "../roles/usual-names";

type Key = keyof RememberedOptions;

/** The options that name columns of the forecasts' files, or of the observations'. */
function columnKeys(content: Content): Key[] {
  return rememberedKeys(({ columnOf }) => columnOf?.includes(content));
}

function without<Options extends RememberedOptions>(options: Options, keys: readonly string[]): Options {
  return Object.fromEntries(Object.entries(options).filter(([key]) => !keys.includes(key))) as Options;
}

/** The options that a model remembers, apart from those that the given ones overrule. */
export function rememberedOptions(given: ReadOptions): RememberedOptions {
  const remembered = given.model?.input?.options ?? {};
  const named = columnKeys("forecasts").map((key) => given[key]);
  const overruled = [
    ...Object.keys(given),
    ...((given.time ?? given.issueTime) === undefined ? [] : ["time", "issueTime"]),
    ...columnKeys("forecasts").filter((key) => remembered[key] !== "none" && named.includes(remembered[key])),
    ...(given.observations?.length ? [] : rememberedKeys(({ needsObservations }) => needsObservations)),
  ];
  return without(remembered, overruled);
}

/**
 * The options without those that name columns which a table lacks, as files of another layout go by their own names.
 * A list of members keeps the names that are there.
 */
export function fittingOptions<Options extends RememberedOptions>(
  options: Options,
  { columns }: RawTable,
  content: Content,
): Options {
  const names = columns.map(({ name }) => name);
  const has = (pattern: string): boolean =>
    pattern === "none" || findColumns(names, pattern.trim()).length > 0;
  const members = options.members?.split(",").filter(has).join(",");
  const found = { ...options, ...(members && { members }) };
  const lacking: Key[] = columnKeys(content).filter((key) =>
    key === "members" ? !members : found[key] !== undefined && !has(String(found[key])),
  );
  if (content === "observations") return without(found, lacking);
  // Another lead, a time of day under its name, or another column for its role shows that a time means something else here.
  const isOtherwise = (key: "time" | "issueTime", usual: RegExp): boolean => {
    const own = columns.find(({ name }) => findColumns([name], options[key] ?? "").length > 0);
    return (
      lacking.includes("lead") ||
      (own !== undefined &&
        !Number.isNaN(parseClock(cellText(own, 0))) &&
        !DATE_PARTS[0].test(squeezed(own.name))) ||
      (names.some((name) => usual.test(squeezed(name))) && !usual.test(squeezed(options[key] ?? "")))
    );
  };
  if (isOtherwise("time", VALID_NAME)) lacking.push("time");
  if (isOtherwise("issueTime", USUAL_NAMES.issueTime[0])) lacking.push("issueTime");
  return without(
    found,
    lacking.filter((key) => options[key] !== "none"),
  );
}

/** The remembered options that apply to these files. */
export function recalledOptions(given: ReadOptions, raw: RawTable, observed?: RawTable): RememberedOptions {
  const remembered = rememberedOptions(given);
  const own = fittingOptions(remembered, raw, "forecasts");
  if (!observed) return own;
  const { obs } = remembered;
  const statesPeriod = observed.files.some(
    ({ period, roles }) => period?.hours !== undefined || roles?.periodEnd,
  );
  const theirs = fittingOptions({ ...own, ...(obs && { obs }) }, observed, "observations");
  return without(theirs, statesPeriod ? ["obsPeriod"] : []);
}

/** The note that says what was taken from the model; nothing if nothing was. */
export function recallNotes(recalled: ReadOptions): Remark[] {
  const { stations, areas, ...plain } = recalled;
  const options = Object.entries(plain).filter(([, value]) => value !== undefined) as [string, Json][];
  const shown = options.map(([option, value]): Phrase => ({ option, value }));
  const places = [
    stations && countText(stations.length, "station"),
    areas && countText(new Set(areas.map(({ area }) => area)).size, "area"),
  ].filter(Boolean);
  if (places.length > 0) shown.push(`${shown.length > 0 ? "and " : ""}its ${places.join(" and ")}`);
  const phrase = say`read as the model's training data were, with ${joinPhrases(shown, " ")}`;
  return shown.length > 0 ? [note("read-as-training", phrase, Object.fromEntries(options))] : [];
}
