import { countText, digitsText, sideOfLevels } from "@tailcast/core/internal";
import { type Evaluation, findingsOf, type Portrait, type Verification } from "@tailcast/forecast";
import { referenceText, roleIn } from "@tailcast/forecast/internal";
import { curveFigure } from "../inspect/curves";
import { diagnosticFigures, fitNotes } from "../inspect/diagnostics";
import { omitted } from "../page/figure";
import { periodText } from "../page/format";
import { type Content, html } from "../page/html";
import { emphasized, type LineStyle, methodStyles } from "../page/line-styles";
import { page, type ReportOptions } from "../page/page";
import { chanceSection } from "./chances";
import { pitFigure, tailFigure } from "./distributions";
import { largestEventSections } from "./largest-events";
import { outcomeSection } from "./outcomes";
import { monthFigure, stationFigure } from "./parts";
import { reliabilityFigure } from "./reliability";
import { scoreSection } from "./score-table";
import { skillFigure } from "./skill";

function skillFigures(evaluation: Evaluation, styles: readonly LineStyle[], best: string): Content {
  const { levels, highForecasts: high, scores } = evaluation;
  const side = sideOfLevels(levels);
  const extreme = side === "above" ? "high" : "low";
  const subject = { levels, styles, best };
  return [
    skillFigure(evaluation, {
      ...subject,
      title: "Skill",
      preface: "The share of climatology's pinball loss that a method removes; higher is better.",
    }),
    !Number.isNaN(scores[0].skill) &&
      html`<p class="caption">Skill is against climatology from ${referenceText(evaluation)}. The verdict's test is Diebold and Mariano's, with no allowance for having picked the best of several methods.</p>`,
    high
      ? skillFigure(high, {
          ...subject,
          title: `Skill of ${extreme} forecasts`,
          preface: `Only the ${countText(high.rows, "row")} whose top member, or single forecast, is ${side} its ${digitsText(100 * high.level)}% quantile, against the climatology of such rows.`,
        })
      : // Those that were asked for and could not be scored are there as undefined.
        "highForecasts" in evaluation &&
        omitted(
          `Skill of ${extreme} forecasts`,
          `too few rows have members or a fcst column to tell the ${extreme} forecasts by`,
        ),
  ];
}

function portraitCurves({ method, groups }: Portrait, members: number, units?: string): Content {
  const caption = `The forecasts of ${method} that were scored. A curve joins the mean quantiles of rows with nearly the same predictor, and breaks where there are none. Dots are the highest observations and a sample of the others.`;
  const predictor = members > 0 ? "max" : "fcst";
  return (
    groups.length > 0 &&
    curveFigure(groups, { title: `Quantile curves of ${method}`, caption, predictor, units })
  );
}

/**
 * The result of `evaluate` or `verify` as one HTML page that works offline: the verdict, when to warn, skill,
 * reliability, stations, months and scores. Pass them `highForecasts: true` to get the skill of high forecasts too,
 * and `portrait: true` for the plots of the best method.
 */
export function evaluationReport(
  evaluation: Evaluation & Partial<Pick<Verification, "caveats">>,
  options: ReportOptions = {},
): string {
  const { portrait, members, rows, period, caveats = [] } = evaluation;
  const { units, diagnosis } = options;
  const methods = [...new Set(evaluation.scores.map(({ method }) => method))];
  // Climatology is the zero line of skill.
  const styles = methodStyles(
    methods.filter((method) => roleIn(evaluation, method) !== "climatology" || methods.length === 1),
  );
  const { verdict, advice, best } = findingsOf(evaluation, units);
  const bestStyle = styles.find(({ name }) => name === best?.method) ?? styles.at(-1);
  const chances = [
    outcomeSection(evaluation, advice, units),
    largestEventSections(evaluation, advice, units),
    advice.map((own) => chanceSection(evaluation, own, units)),
  ];
  const scores = bestStyle && scoreSection(evaluation, units);
  const figures = bestStyle && [
    skillFigures(evaluation, styles, bestStyle.name),
    reliabilityFigure(evaluation, emphasized(styles, bestStyle.name), bestStyle.name),
    best && [stationFigure(best, bestStyle), monthFigure(best, bestStyle)],
    pitFigure(evaluation.distributions, styles, units),
    portrait && [portraitCurves(portrait, members, units), tailFigure(portrait, bestStyle)],
    diagnosis && diagnosticFigures(diagnosis, units),
  ];
  return page(
    "scores",
    {
      subject: `Scores of ${countText(rows, "row")}${periodText(period) || ", with no dates"}.${evaluation.hindcast ? " This is a hindcast, which learns only from the past." : ""}`,
      opening: [...verdict, ...caveats].join(" ") || `The chances of ${countText(rows, "row")} were scored.`,
      body: verdict.length > 0 ? [chances, figures, scores] : [scores, chances, figures],
      notes: [...evaluation.notes, ...fitNotes(options)],
      warnings: evaluation.warnings,
    },
    options,
  );
}
