import type { ReadOptions } from "../options/read-options";
import type { Remarks } from "../raw/remarks";
import { firstIssued } from "./cases/first-issued";
import { widen } from "./cases/long-table";
import { dropPastRows } from "./cases/past-rows";
import { dropRepeats, warnOfVersions } from "./cases/repeats";
import { joinSpellings, nameByPosition } from "./cases/stations";
import type { Settled } from "./columns/settle-columns";

/** A long table is widened, and repeats are dropped. */
function oneRowPerCase(settled: Settled, options: ReadOptions, remarks: Remarks): Settled {
  if (settled.memberLabels) return widen(settled, settled.memberLabels, remarks);
  // With a part of the key turned off, rows are meant to share the rest.
  const isPooled = options.station === "none" || options.lead === "none";
  if (isPooled) return settled;
  if (!options.keepRepeats) return dropRepeats(firstIssued(settled, options, remarks), remarks);
  if (options.model) warnOfVersions(settled, remarks);
  return settled;
}

/** Turns the rows of files into forecast cases: one for each station, valid time and lead from the issue time on. */
export function settleCases(settled: Settled, options: ReadOptions, remarks: Remarks): Settled {
  const { model, station, shard } = options;
  // A model matches each spelling to its own stations, and the results keep the user's.
  const spelled = model && !options.issuedBy ? settled : joinSpellings(settled, remarks);
  const cases = dropPastRows(oneRowPerCase(spelled, options, remarks), shard !== undefined, remarks);
  return station === "none" ? cases : nameByPosition(cases, model?.input?.isByPosition ?? false);
}
