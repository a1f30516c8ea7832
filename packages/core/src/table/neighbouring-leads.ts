/** Weather models run at least once a day. */
const HOURS_BETWEEN_RUNS = 24;

/**
 * The lead times that a model of one lead may look at: the next shorter and the next longer one. `runs` are those at
 * which an earlier run may have forecast the same valid time, the latest run first.
 */
export function neighbouringLeads(
  leads: readonly number[],
  lead: number,
): { before?: number; after?: number; runs: number[] } {
  const ascending = leads.toSorted((a, b) => a - b);
  const after = ascending.find((other) => other > lead);
  return {
    before: ascending.findLast((other) => other < lead),
    after,
    runs: ascending.filter((other) => other === after || other === lead + HOURS_BETWEEN_RUNS),
  };
}
