import type { Mark } from "@tailcast/core";
import { groupedBy, markOf } from "@tailcast/core/internal";
import type { GroupKey } from "../table/groups";
import type { GroupModel, Model } from "./model";

/** Finds the fit for a group of rows. A lead between two fitted ones takes the longer, which errs on the wide side. */
export function groupFinder(model: Model): (key: GroupKey) => { group?: GroupModel; mark?: Mark } {
  const byStation = groupedBy(model.groups, ({ key }) => key.station);

  return ({ lead, station }) => {
    const own = station === undefined ? model.groups : byStation.get(station);
    if (!own) return { mark: markOf("unknown-station") };
    if (lead === undefined) return { group: own[0] };
    const next = own.findIndex(({ key }) => (key.lead ?? lead) >= lead);
    if (own[next]?.key.lead === lead) return { group: own[next] };
    if (next > 0)
      return { group: own[next], mark: markOf("other-lead", `model of lead ${own[next].key.lead} h`) };
    return { mark: markOf("unknown-lead") };
  };
}
