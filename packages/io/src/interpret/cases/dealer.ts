import { type ForecastTable, selectRows } from "@tailcast/core";
import { checkCount, neighbouringLeads, rowsWhere, stationKey } from "@tailcast/core/internal";
import type { Shard } from "../../options/read-options";
import { detached } from "../../spelling/cells";

/** Deals groups to the shards in turn, and knows which of them one shard owns and needs. */
export class Dealer {
  private readonly owners = new Map<number | undefined, Map<string | undefined, boolean>>();
  private dealt = 0;
  /** For each lead, those whose models may look at it. It is worked out once all groups are dealt. */
  private viewers: Map<number, number[]> | undefined;

  constructor(private readonly shard: Shard) {
    checkCount(shard.count, "the number of shards", checkCount(shard.index, "the shard's index"));
  }

  /** The leads of all rows that were dealt. */
  get leads(): number[] {
    return [...this.owners.keys()].filter((lead) => lead !== undefined);
  }

  /** Whether a group is the shard's own. It must be asked about every row, in order. */
  deal(lead: number | undefined, station: string | undefined): boolean {
    if (!this.owners.has(lead)) this.owners.set(lead, new Map());
    const stations = this.owners.get(lead) as Map<string | undefined, boolean>;
    if (!stations.has(station)) {
      // All spellings of a station go to one shard.
      const key = station && stationKey(detached(station));
      if (!stations.has(key)) stations.set(key, this.dealt++ % this.shard.count === this.shard.index - 1);
      stations.set(station && detached(station), stations.get(key) as boolean);
    }
    return stations.get(station) as boolean;
  }

  /** Whether a group that was dealt is the shard's own. */
  owns(lead: number | undefined, station: string | undefined): boolean {
    const stations = this.owners.get(lead);
    return stations?.get(station) ?? stations?.get(station && stationKey(station)) ?? false;
  }

  /** Whether one of the shard's own groups may look at the forecasts of this group. */
  isNeighbour(lead: number | undefined, station: string | undefined): boolean {
    this.viewers ??= viewersOf(this.leads.filter(isAfterIssue));
    return this.viewers.get(lead as number)?.some((own) => this.owns(own, station)) ?? false;
  }

  /** The shard's own rows, with their neighbours as the surroundings. `keys` are the columns that were dealt by. */
  split(table: ForecastTable, { lead, station }: Pick<ForecastTable, "lead" | "station">): ForecastTable {
    const keyOf = (row: number): Parameters<Dealer["owns"]> => [
      lead?.[row],
      station?.names[station.codes[row]],
    ];
    const where = (passes: (row: number) => boolean): ForecastTable =>
      selectRows(table, rowsWhere(table.rows, passes));
    const own = where((row) => this.owns(...keyOf(row)));
    if (!lead) return own;
    const around = where((row) => !this.owns(...keyOf(row)) && this.isNeighbour(...keyOf(row)));
    return { ...own, surroundings: { leads: this.leads.filter(isAfterIssue), table: around } };
  }
}

/** Rows from before their issue time are no forecasts, and are left out. */
function isAfterIssue(lead: number): boolean {
  return lead >= 0;
}

function viewersOf(leads: readonly number[]): Map<number, number[]> {
  const viewers = new Map(leads.map((lead): [number, number[]] => [lead, []]));
  for (const lead of leads) {
    const { before, runs } = neighbouringLeads(leads, lead);
    for (const other of [before ?? [], runs].flat()) viewers.get(other)?.push(lead);
  }
  return viewers;
}
