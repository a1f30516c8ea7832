import { type ForecastTable, TailcastError } from "@tailcast/core";
import { say, unguardFormula } from "@tailcast/core/internal";
import type { ReadOptions, Shard } from "../../options/read-options";
import type { RowFilter } from "../../raw/raw-table";
import { untypeset } from "../../spelling/cells";
import { hoursPerUnit, leadHours, statesLeadUnit } from "../../spelling/lead";
import { hasPeriodsByRow } from "../periods/stated-periods";
import { assignRoles } from "../roles/assign-roles";
import type { Roles } from "../roles/roles";
import { Dealer } from "./dealer";

/** Those of a lead and a station that make the shard's groups. */
function groupKeys<Lead, Station>(
  { by = ["lead"] }: Shard,
  { lead, station }: { lead?: Lead; station?: Station },
): { lead?: Lead; station?: Station } {
  return {
    lead: by.includes("lead") ? lead : undefined,
    station: by.includes("station") ? station : undefined,
  };
}

/** The shard's rows of a table that was read whole. */
export function shardOf(table: ForecastTable, shard: Shard): ForecastTable {
  const keys = groupKeys(shard, table);
  const { lead, station } = keys;
  const dealer = new Dealer(shard);
  for (let row = 0; row < table.rows; row++) dealer.deal(lead?.[row], station?.names[station.codes[row]]);
  return dealer.split(table, keys);
}

/**
 * Drops the rows of other shards as they are read, if a row's group and values can be told from that row alone. Where
 * groups are by lead, the first reading only deals them, and a second one keeps the shard's own and their neighbours.
 */
export class ShardFilter {
  /** The names of the columns that rows are dealt by, once they are. */
  private keys: Pick<Roles, "lead" | "station"> | undefined;
  private isDecided: boolean;
  private isDealt = false;
  private readonly dealer: Dealer;

  constructor(
    private readonly shard: Shard,
    private readonly options: ReadOptions,
  ) {
    this.dealer = new Dealer(shard);
    const { runningTotals, bucket, shiftObs, observations, period, areas } = options;
    // Each of these looks at the rows of other lead times or stations.
    this.isDecided = Boolean(runningTotals || bucket || shiftObs || observations?.length || period || areas);
  }

  /** Whether rows were dropped while reading. If not, {@link shardOf} must pick them afterwards. */
  get isActive(): boolean {
    return this.keys !== undefined;
  }

  /** The leads of all rows, where rows are dealt by lead. */
  get leads(): number[] {
    return this.dealer.leads;
  }

  /** Ends the first reading, and tells whether there must be a second. */
  endDealing(): boolean {
    this.isDealt = true;
    return this.keys?.lead !== undefined;
  }

  /** The shard's own rows of those that were kept. */
  ownRows(table: ForecastTable): ForecastTable {
    if (this.keys?.lead === undefined) return table;
    return this.dealer.split(table, {
      lead: table.lead,
      station: this.keys.station ? table.station : undefined,
    });
  }

  private keeps(lead: number | undefined, station: string | undefined): boolean {
    const { dealer } = this;
    if (this.isDealt) return dealer.owns(lead, station) || dealer.isNeighbour(lead, station);
    return dealer.deal(lead, station) && lead === undefined;
  }

  readonly forFile: RowFilter = (file, names, hints) => {
    if (!this.isDecided) {
      this.isDecided = true;
      // The lead and the station go by name alone, so no cell need be known.
      const evidence = {
        file,
        names,
        hints,
        content: "forecasts",
        holds: () => true,
        differ: () => true,
      } as const;
      const roles = assignRoles(evidence, { ...this.options, obs: "none", members: "none" });
      // A lead that comes from two columns of times, or gets its unit from them, is known only afterwards.
      const isLeadOpen =
        roles.lead === undefined || (roles.time !== undefined && !statesLeadUnit(roles.lead));
      const isLeadLate = isLeadOpen && roles.issueTime && (this.shard.by?.includes("lead") ?? true);
      // Periods that are given row by row may differ between leads, and a model records them all.
      if (!isLeadLate && !hasPeriodsByRow(names, roles)) this.keys = groupKeys(this.shard, roles);
    }
    if (!this.keys) return undefined;
    const [lead, station] = [this.keys.lead, this.keys.station].map((name) =>
      name === undefined ? -1 : names.indexOf(name),
    );
    const unitHours = hoursPerUnit(this.keys.lead ?? "");
    const known = new Map<string, number>();
    const hoursOf = (cell: string): number => {
      if (!known.has(cell)) known.set(cell, leadHours(unguardFormula(untypeset(cell.trim())), unitHours));
      return known.get(cell) as number;
    };
    return (cell) =>
      this.keeps(
        lead < 0 ? undefined : hoursOf(cell(lead)),
        station < 0 ? undefined : unguardFormula(cell(station).trim()),
      );
  };

  /** Throws if the rows were dealt by other columns than those that got the roles in the end. */
  confirm(roles: Roles): void {
    const { lead, station } = groupKeys(this.shard, roles);
    if (!this.keys || (lead === this.keys.lead && station === this.keys.station)) return;
    throw new TailcastError(
      "BAD_OPTION",
      say`${{ option: "shard" }} cannot tell which columns make the groups; name them with ${{ option: "lead" }} and ${{ option: "station" }}`,
    );
  }
}
