import { digitsText, flagName, originText } from "@tailcast/core/internal";
import type { ModelSummary, PluginUse, TableSummary } from "@tailcast/forecast";
import { groupName, partShareText } from "@tailcast/forecast/internal";
import type { Reading } from "@tailcast/io";
import { factRows } from "./facts-text";
import { alignColumns, printable } from "./print";

function short(value: number | null): string {
  return digitsText(value ?? Number.NaN, 4);
}

function some(items: readonly (string | number)[]): string {
  const shown = items.length > 6 ? [...items.slice(0, 3), "…", items[items.length - 1]] : items;
  return items.length > 0 ? `${items.length} (${shown.join(", ")})` : "none";
}

function periodText(period: readonly [string, string] | null): string {
  return period?.map((time) => time.replace(/(T00:00)?:00\.000Z$/, "")).join(" to ") ?? "unknown";
}

export function tableText(summary: TableSummary, { roles, facts, warnings }: Reading): string {
  const { obs, dryShare, missing } = summary;
  const from = (column: string | undefined): string => (column ? `, from "${column}"` : "");
  const observed = `${obs.count}, ${short(obs.min)} to ${short(obs.max)}, mean ${short(obs.mean)}`;
  const issued = roles.time === undefined && roles.issueTime !== undefined;
  const timeColumns = [
    roles.dateParts ?? roles.time ?? roles.issueTime,
    roles.hour,
    issued ? roles.lead : undefined,
  ]
    .flat()
    .filter(Boolean);
  return alignColumns(
    [
      ["rows", String(summary.rows)],
      ["observations", (obs.count > 0 ? observed : "none") + from(roles.obs)],
      ...(dryShare === null ? [] : [["dry share", `${(100 * dryShare).toFixed(1)}%`]]),
      ["units", summary.units ?? "not stated"],
      ["members", some(roles.members)],
      ["valid times", periodText(summary.period) + from(timeColumns.join('" + "'))],
      ["issue times", periodText(facts.issueTime?.value ?? null)],
      ["stations", some(summary.stations) + from(roles.station)],
      ["lead times, h", some(summary.leads) + from(roles.lead)],
      ["other columns", some(roles.others)],
      ["missing", `${missing.obs} observations, ${missing.members} member values`],
      ...factRows(facts),
      ...(warnings.length > 0 ? warnings : ["none"]).map((text, i) => [i === 0 ? "suspicions" : "", text]),
    ],
    2,
  );
}

function seenLines({ seen }: ModelSummary): string[][] {
  if (!seen) return [];
  return [
    ["stations", some(seen.stations)],
    ["lead times, h", some(seen.leads)],
    ["months", seen.months.join(", ") || "unknown"],
    ["hours, UTC", some(seen.hours)],
  ];
}

function inputLines({ input }: ModelSummary): string[][] {
  if (!input) return [];
  const { stations, areas, period, addEnsemble = [], ...plain } = input.options;
  const spans = [
    ...new Set(input.period?.lengths.map(({ hours }) => (hours > 0 ? `${hours} h` : "an instant"))),
  ];
  const facts = [
    `forecasts in ${input.units ?? "no stated unit"}, as ${input.runningTotals ? "running totals" : "single values"}`,
    `observations in ${input.obsUnits ?? "no stated unit"}`,
    ...(spans.length > 0 ? [`each ${period ? "step" : "forecast"} covers ${spans.join(" or ")}`] : []),
    ...(input.statistic ? [`their statistic is ${input.statistic}`] : []),
    ...(input.origins ?? []).map((origin) => `from ${originText(origin)}`),
    ...(input.isByPosition ? ["stations by their position"] : []),
    ...(stations ? [`grids at the stations ${some(stations.map(({ id }) => id))}`] : []),
    ...(areas ? [`averages over the areas ${some([...new Set(areas.map(({ area }) => area))])}`] : []),
    ...Object.entries({ ...plain, period: period && `${period}h` }).flatMap(([option, value]) =>
      value === undefined ? [] : `${flagName(option)} ${value}`,
    ),
    ...addEnsemble.map((entry) => `--add-ensemble ${entry}`),
  ];
  return facts.map((fact, i) => [i === 0 ? "read" : "", fact]);
}

function forecastsText(forecasts: ModelSummary["groups"][number]["forecasts"]): string {
  if (!forecasts) return "";
  return `; top forecasts ${short(forecasts.least)} to ${short(forecasts.greatest)}, median ${short(forecasts.median)}`;
}

function pluginText(use: PluginUse): string {
  const { option, name } = use;
  const part = partShareText(use);
  return `"${name}" as ${flagName(option)}${part ? `, in ${part} of the blend` : ""}`;
}

export function modelText(summary: ModelSummary): string {
  const { options } = summary;
  const head = alignColumns(
    [
      ["method", summary.method],
      ...summary.plugins.map((use, i) => [i === 0 ? "plugins" : "", pluginText(use)]),
      ["variable", options.variable],
      ...(["floor", "ceiling"] as const).flatMap((key) =>
        options[key] === undefined ? [] : [[key, String(options[key])]],
      ),
      ["units", summary.units ?? "not stated"],
      ["members", String(summary.members)],
      ...(options.addedEnsembles ? [["added ensembles", options.addedEnsembles.join(", ")]] : []),
      ["predictor", options.predictor],
      ["covariates", some(options.covariates)],
      ["period", periodText(summary.period)],
      ["season", options.season ?? "all year"],
      ...seenLines(summary),
      ...inputLines(summary),
      ["seed", String(options.seed)],
    ],
    2,
  );
  const groups = summary.groups.flatMap(({ group, rows, range, forecasts, parts }) => [
    "",
    `${groupName(group)}: ${rows} rows, predictor ${short(range[0])} to ${short(range[1])}${forecastsText(forecasts)}`,
    ...parts.map((part) => `  ${part}`),
  ]);
  const said = [
    ...summary.fitWarnings.map(({ text }) => `warning: ${text}`),
    ...summary.notes.map((note) => `note: ${note}`),
  ];
  return `${head}${[...groups, ...(said.length > 0 ? ["", ...said] : [])].map(printable).join("\n")}\n`;
}
