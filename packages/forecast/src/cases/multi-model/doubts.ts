import type { ForecastTable } from "@tailcast/core";
import type { Settings } from "../../options/settings";
import { addedMembers } from "../../table/added-ensembles";
import { ontoMain } from "./lines";
import { addedCounts, type MultiModel } from "./multi-model";
import { averagingScale, centresOf, mainMembers } from "./sources";

/** Records get broken, so two models may differ by this many times as much as they ever did in training. */
const MOST_DISAGREEMENT = 1.25;

/** Tell whether an ensemble that has weight lacks some of its members in a row, or is far from the main one, as in another unit. */
export function multiModelTests(
  table: ForecastTable,
  settings: Settings,
  multiModel: MultiModel,
): Record<"lacksMembers" | "disagrees", (row: number) => boolean> {
  const scale = averagingScale(settings.variable);
  const main = centresOf(mainMembers(table, settings), scale.to);
  const parts = multiModel
    .filter(({ weight }) => weight > 0)
    .map((part) => ({
      ...part,
      counts: addedCounts(table, part.name),
      centres: centresOf(
        { rows: table.rows, members: addedMembers(table, part.name) },
        ontoMain(scale, part, table.station),
      ),
    }));
  return {
    lacksMembers: (row) => parts.some(({ counts, members }) => counts[row] < members),
    disagrees: (row) =>
      parts.some(({ centres, disagreement, whenHigh: [high, least] }) => {
        // An amount cannot lie far below a moderate one, so it is also held against the least that went with such.
        const isTooDry = scale.isRoots && main[row] >= high && MOST_DISAGREEMENT * centres[row] < least;
        return isTooDry || Math.abs(centres[row] - main[row]) > MOST_DISAGREEMENT * disagreement;
      }),
  };
}
