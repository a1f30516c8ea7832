import { checkTable, rangeOf, type TableLike } from "@tailcast/core";
import {
  describeModel,
  type Evaluation,
  groupName,
  type Model,
  modelCurves,
  type Prediction,
  type TableSummary,
  type Verification,
  verdictOf,
} from "@tailcast/forecast";
import { curveFigure } from "./curves";
import { diagnosticFigures } from "./diagnostics";
import { fanFigure } from "./fans";
import { omitted } from "./figure";
import { countText, intervalText, short, skillText, withUnits } from "./format";
import { type Content, html } from "./html";
import { methodStyles } from "./line-styles";
import { page, type ReportOptions, tableSection } from "./page";
import { reliabilityFigure } from "./reliability";
import { skillFigure } from "./skill";

function periodText(period: readonly [string, string] | null): string {
  return period ? `, from ${period[0].slice(0, 10)} to ${period[1].slice(0, 10)}` : "";
}

/** The notes of a diagnosis that has no fit are shown in place of its figures. */
function fitNotes({ diagnosis }: ReportOptions): readonly string[] {
  return diagnosis?.groups.length ? diagnosis.notes : [];
}

function scoreSection({ scores }: Evaluation, units?: string): Content {
  const rows = scores
    .filter(({ group }) => Object.keys(group).length === 0)
    .sort((a, b) => a.level - b.level || a.score - b.score)
    .map((row) => [
      short(row.level, 6),
      row.method,
      short(row.score, 4),
      skillText(row.skill),
      intervalText(row.skillInterval),
      Number.isNaN(row.exceedanceRatio) ? "n/a" : row.exceedanceRatio.toFixed(2),
      `${row.exceedances} of ${row.n}`,
      skillText(row.seasonalSkill),
    ]);
  return [
    tableSection(
      "Scores",
      [
        "Level",
        "Method",
        withUnits("Score", units),
        "Skill",
        "95% interval",
        "Ratio",
        "Exceeded",
        "Seasonal skill",
      ],
      rows,
    ),
    html`<p>The score is the mean pinball loss; lower is better. The ratio is of observed to expected exceedances: 1 is calibrated, and above 1 the forecasts run low. Seasonal skill is against a climatology that knows the station and the season.</p>`,
  ];
}

/**
 * The result of `evaluate` or `verify` as one HTML page that works offline: the verdict, skill, reliability and
 * scores. Pass them `highForecasts: true` to get the skill of high forecasts too.
 */
export function evaluationReport(
  evaluation: Evaluation & Partial<Pick<Verification, "caveats">>,
  options: ReportOptions = {},
): string {
  const { levels, rows, folds, highForecasts: high, caveats = [] } = evaluation;
  const { units, diagnosis } = options;
  const methods = [...new Set(evaluation.scores.map(({ method }) => method))];
  // Climatology is the zero line of skill.
  const styles = methodStyles(methods.filter((method) => method !== "climatology" || methods.length === 1));
  const reference = folds === "none" ? "the same rows" : `the others of ${folds}`;
  const verdict = verdictOf(evaluation);
  const hasSkill = !Number.isNaN(evaluation.scores[0].skill);
  const scores = scoreSection(evaluation, units);
  const figures = [
    hasSkill &&
      html`<p>${countText(rows, "row")} were scored, against climatology from ${reference}. The test is Diebold and Mariano's, with no allowance for having picked the best of several methods.</p>`,
    skillFigure(evaluation, {
      title: "Skill",
      preface: "The share of climatology's pinball loss that a method removes; higher is better.",
      levels,
      styles,
    }),
    high
      ? skillFigure(high, {
          title: "Skill of high forecasts",
          preface: `Only the ${countText(high.rows, "row")} whose top member, or single forecast, is above its ${short(100 * high.level)}% quantile, against the climatology of such rows.`,
          levels,
          styles,
        })
      : omitted(
          "Skill of high forecasts",
          "it needs enough rows with members or a fcst column, and the option highForecasts when called from code",
        ),
    reliabilityFigure(evaluation, styles, units),
    diagnosis && diagnosticFigures(diagnosis, units),
  ];
  return page(
    "scores",
    {
      opening: [...verdict, ...caveats].join(" "),
      body: verdict.length > 0 ? [figures, scores] : [scores, figures],
      notes: [...evaluation.notes, ...fitNotes(options)],
      warnings: evaluation.warnings,
    },
    options,
  );
}

/** The result of `describeTable` as a page, with the figures of `options.diagnosis`. */
export function tableReport(summary: TableSummary, options: ReportOptions = {}): string {
  const { rows, members, stations, leads, obs, missing, dryShare } = summary;
  const units = options.units ?? summary.units ?? undefined;
  const counts = Object.entries({ member: members, station: stations.length, "lead time": leads.length })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => countText(count, noun));
  const observed =
    obs.min === null || obs.max === null
      ? "There are no observations."
      : `Observations run from ${short(obs.min, 4)} to ${short(obs.max, 4)}${units ? ` ${units}` : ""}; ${short(100 * (dryShare ?? 0))}% are zero, and ${countText(missing.obs, "row")} had none.`;
  const opening = `${[countText(rows, "row"), ...counts].join(", ")}${periodText(summary.period)}. ${observed}`;
  const body = options.diagnosis && diagnosticFigures(options.diagnosis, units);
  return page("data", { opening, body, notes: fitNotes(options) }, options);
}

/** A fitted model as a page: its quantile curves, and what each group's fit is made of. */
export function modelReport(model: Model, options: ReportOptions = {}): string {
  const {
    method,
    options: settings,
    members,
    period,
    groups,
    notes,
    warnings,
    plugins,
  } = describeModel(model);
  const units = options.units ?? model.units;
  const rows = groups.reduce((sum, group) => sum + group.rows, 0);
  const shares = plugins.map(
    ({ name, share }) => ` The plugin "${name}" drives ${Math.round(100 * share)}% of the forecast.`,
  );
  const opening = `A model of ${settings.variable} by the method ${method}, fitted to ${countText(rows, "row")} in ${countText(groups.length, "group")}${periodText(period)}.${shares.join("")}`;
  const curves = modelCurves(model);
  const ensemble =
    " The ensemble is made up: its members are spread evenly up to the top one for rain, wind and flow, and otherwise all equal. Real ensembles give other quantiles.";
  const caption = `What the model forecasts across the range it was fitted to${period ? ", on the last day of training" : ""}.${members > 0 ? ensemble : ""}`;
  const body = [
    curves.length > 0
      ? curveFigure(curves, { caption, predictor: members > 0 ? "max" : settings.predictor, units })
      : omitted("Quantile curves", "the model depends on several columns"),
    omitted("Hill, QQ and bandwidth plots", "a model does not keep its data, so inspect the data for these"),
    tableSection(
      "Fits",
      ["Group", "Rows", "Predictor", "Parts"],
      groups.map(({ group, rows, range, parts }) => [
        groupName(group),
        rows,
        range.map((end) => short(end)).join(" to "),
        parts.map((part) => html`<div>${part}</div>`),
      ]),
    ),
  ];
  return page("model", { opening, body, notes, warnings }, options);
}

/** The result of `predict` on a table as a page, with a fan of quantiles for each station. */
export function predictionReport(
  given: TableLike,
  prediction: Omit<Prediction, "warnings"> & Partial<Pick<Prediction, "warnings">>,
  options: ReportOptions = {},
): string {
  const table = checkTable(given);
  const units = options.units ?? table.units;
  const { level, values } = prediction.quantiles[prediction.quantiles.length - 1];
  const known = values.filter(Number.isFinite);
  if (known.length === 0) return page("forecast", { opening: "No row was forecast.", body: [] }, options);
  const highest = rangeOf(known)[1];
  const row = values.indexOf(highest);
  const place = groupName({
    lead: table.lead?.[row],
    station: table.station?.names[table.station.codes[row]],
  });
  const where = table.lead || table.station ? ` (${place})` : "";
  const opening = `Forecasts for ${countText(known.length, "row")}. The highest quantile at level ${short(level, 6)} is ${short(highest)}${units ? ` ${units}` : ""}, in row ${row + 1}${where}.`;
  return page(
    "forecast",
    {
      opening,
      body: fanFigure(table, prediction, units),
      notes: prediction.notes,
      warnings: prediction.warnings,
    },
    options,
  );
}
