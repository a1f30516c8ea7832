import { type Remark, sortedQuantile } from "@tailcast/core";
import { pick, rangeOf, rowsWhere, warning } from "@tailcast/core/internal";
import { sum } from "simple-statistics";
import type { Settings } from "../../options/settings";
import { addedMembers } from "../../table/added-ensembles";
import { observationsOf } from "../../table/columns";
import type { TablePart } from "../../table/member-rows";
import { blocksOf } from "../blocks";
import { namesAt } from "../cases";
import type { AddedPart } from "./added-part";
import { toAnomalies } from "./anomalies";
import { ontoMain, pooledLine, stationCorrections } from "./lines";
import { absenceTest, addedCounts, type MultiModel } from "./multi-model";
import { type AveragingScale, averagingScale, centresOf, mainMembers } from "./sources";
import { fitWeights } from "./weights";

/** With fewer rows than this, an ensemble's bias is not known, and a group does without it. */
const FEWEST_ROWS = 30;
/** From this level on, a mean of the main ensemble is high. */
const HIGH_LEVEL = 0.9;
/** A row that lacks no more than this much of the weight is as good as whole. */
const SLIGHT_WEIGHT = 0.15;
/** The method learns from the whole rows alone if they are at least this share. Fewer would cost more than their sharpness gains. */
const LEAST_WHOLE_SHARE = 0.5;
/** An observation counts as no further from the main ensemble than all but this share are, so that a gross error sets no weight. */
const TRIM = 0.005;

/** An added ensemble before it has a weight. */
interface Candidate extends Omit<AddedPart, "weight"> {
  /** In the climate of the main ensemble; NaN in a row that lacks it. */
  readonly centres: Float64Array;
}

/** The added ensembles that enough rows have, with their usual members. */
export function usableEnsembles(
  table: TablePart,
  { addedEnsembles = [] }: Settings,
  rows?: Int32Array,
): Pick<AddedPart, "name" | "members">[] {
  return addedEnsembles.flatMap((name) => {
    const counts = addedCounts(table, name, rows).filter((count) => count > 0);
    return counts.length >= FEWEST_ROWS
      ? { name, members: Math.ceil(sortedQuantile(counts.sort(), 0.5)) }
      : [];
  });
}

/** A warning for each added ensemble that no group could use. */
export function idleEnsembleWarnings(
  { addedEnsembles = [] }: Settings,
  groups: readonly { readonly multiModel?: MultiModel }[],
): Remark[] {
  const used = new Set(groups.flatMap(({ multiModel = [] }) => multiModel.map(({ name }) => name)));
  return addedEnsembles
    .filter((name) => !used.has(name))
    .map((name) =>
      warning(
        "ensemble-unused",
        `the added ensemble ${name} is not used, as no group has ${FEWEST_ROWS} training rows with it; give its forecasts for the training period, or leave it out`,
        { ensemble: name },
      ),
    );
}

function candidateOf(
  table: TablePart,
  ensemble: Pick<AddedPart, "name" | "members">,
  main: Float64Array,
  scale: AveragingScale,
): Candidate {
  const isAbsent = absenceTest(table, ensemble);
  const rows = rowsWhere(table.rows, (row) => !isAbsent(row));
  const members = { rows: table.rows, members: addedMembers(table, ensemble.name) };
  const target = pick(main, rows);
  const pooled = pooledLine(target, pick(centresOf(members, scale.to), rows), scale);
  const names = table.station ? namesAt(table.station, rows) : [];
  const stations = stationCorrections(
    target,
    pick(centresOf(members, ontoMain(scale, pooled)), rows),
    names,
    scale,
  );
  const line = { ...pooled, stations };
  const centres = centresOf(members, ontoMain(scale, line, table.station)).map((value, row) =>
    isAbsent(row) ? Number.NaN : value,
  );
  const [, disagreement] = rangeOf(centres.map((value, row) => Math.abs(value - main[row])));
  const high = sortedQuantile(target.toSorted(), HIGH_LEVEL);
  const [least] = rangeOf(centres.filter((_, row) => main[row] >= high));
  return { ...ensemble, ...line, disagreement, whenHigh: [high, least], centres };
}

function withoutGrossErrors(observed: Float64Array, main: Float64Array): Float64Array {
  const errors = observed.map((value, row) => value - main[row]);
  const ascending = errors.toSorted();
  const [low, high] = [TRIM, 1 - TRIM].map((level) => sortedQuantile(ascending, level));
  return errors.map((error, row) => main[row] + Math.min(high, Math.max(low, error)));
}

/** Weights come from the rows that have every ensemble, or if those are too few from those that have any, with the main one standing in. */
function weightsOf(
  table: TablePart,
  main: Float64Array,
  candidates: readonly Candidate[],
  scale: AveragingScale,
): number[] {
  const has =
    (row: number) =>
    ({ centres }: Candidate): boolean =>
      !Number.isNaN(centres[row]);
  const withAll = rowsWhere(table.rows, (row) => candidates.every(has(row)));
  const rows =
    withAll.length >= FEWEST_ROWS ? withAll : rowsWhere(table.rows, (row) => candidates.some(has(row)));
  const own = pick(main, rows);
  const others = candidates.map(({ centres }) =>
    pick(centres, rows).map((value, i) => (Number.isNaN(value) ? own[i] : value)),
  );
  const y = withoutGrossErrors(pick(observationsOf(table), rows).map(scale.to), own);
  const time = table.time && pick(table.time, rows);
  toAnomalies([y, own, ...others], table.station && pick(table.station.codes, rows), time);
  return fitWeights([own, ...others], y, blocksOf(time, rows.length));
}

/** Learns how to combine the ensembles of some training rows. There is nothing to learn if no added one is usable. */
export function fitMultiModel(table: TablePart, settings: Settings): MultiModel | undefined {
  const ensembles = usableEnsembles(table, settings);
  if (ensembles.length === 0) return undefined;
  const scale = averagingScale(settings.variable);
  const main = centresOf(mainMembers(table, settings), scale.to);
  const candidates = ensembles.map((ensemble) => candidateOf(table, ensemble, main, scale));
  const [, ...weights] = weightsOf(table, main, candidates, scale);
  return candidates.map(({ centres: _, ...part }, j) => ({ ...part, weight: weights[j] }));
}

/** The rows whose combined ensemble is as sharp as that of a morning with every model. It is absent if the method learns from all. */
export function wholeRows(table: TablePart, multiModel: MultiModel = []): Int32Array | undefined {
  if (multiModel.length === 0) return undefined;
  const tests = multiModel.map((part) => absenceTest(table, part));
  const lacking = (row: number): number =>
    sum(multiModel.map(({ weight }, j) => (tests[j](row) ? weight : 0)));
  const rows = rowsWhere(table.rows, (row) => lacking(row) <= SLIGHT_WEIGHT);
  return rows.length < table.rows && rows.length >= LEAST_WHOLE_SHARE * table.rows ? rows : undefined;
}
