import { rangeOf } from "@tailcast/core/internal";
import { describeModel, type ForecastTable, type Model, predict } from "@tailcast/forecast";
import { meanAndSpread } from "@tailcast/regression/internal";
import { inControls } from "./control-names";
import type { Picture, Point } from "./messages";
import { predictorValues } from "./predictors";

/** Drawn beside the chosen level, to show the body of the distribution. */
const GUIDE_LEVELS = [0.5, 0.9];
/** Fine enough to show what a narrow bandwidth does. */
const BINS = 50;
/** About three pixels each. One dot per cell looks the same as all of them, and loses no outlier. */
const CELLS = 200;

/** Numbers equal cells across the range of some values. */
function cellFinder(values: Float64Array, cells: number): (value: number) => number {
  const [least, most] = rangeOf(values);
  return (value) => Math.floor((cells * (value - least)) / (most - least || 1));
}

function pointsOf(x: Float64Array, y: Float64Array): Point[] {
  return Array.from(x, (value, row): Point => [value, y[row]]).filter((point) =>
    point.every(Number.isFinite),
  );
}

function onePerCell(x: Float64Array, y: Float64Array): Point[] {
  const [column, line] = [cellFinder(x, CELLS), cellFinder(y, CELLS)];
  return [
    ...new Map(pointsOf(x, y).map((point) => [`${column(point[0])} ${line(point[1])}`, point])).values(),
  ];
}

function binMeans(x: Float64Array, y: Float64Array): Point[] {
  const binOf = cellFinder(x, BINS);
  const bins = Array.from({ length: BINS + 1 }, (): Point[] => []);
  for (const point of pointsOf(x, y)) bins[binOf(point[0])].push(point);
  const meanOf = (bin: Point[], axis: number): number =>
    meanAndSpread(Float64Array.from(bin, (point) => point[axis])).mean;
  return bins.filter((bin) => bin.length > 0).map((bin) => [meanOf(bin, 0), meanOf(bin, 1)]);
}

/** A model's quantiles over the table that it was fitted to. */
export function pictureOf(model: Model, table: ForecastTable): Picture {
  const { predictor, levels } = model.settings;
  const x = predictorValues(table, predictor);
  const { quantiles } = predict(model, table, { levels: [...GUIDE_LEVELS, ...levels] });
  const [{ rows, parts }] = describeModel(model).groups;
  return {
    predictor,
    units: table.units,
    cases: rows,
    dots: onePerCell(x, table.obs as Float64Array),
    curves: quantiles.map(({ level, values }) => ({
      level,
      isChosen: levels.includes(level),
      points: binMeans(x, values),
    })),
    parts,
    ...inControls(model),
  };
}
