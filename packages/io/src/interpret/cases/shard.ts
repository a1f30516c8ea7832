import {
  checkCount,
  type ForecastTable,
  type GroupColumn,
  rowsWhere,
  selectRows,
  TailcastError,
  unguardFormula,
} from "@tailcast/core";
import type { ReadOptions } from "../../options/read-options";
import type { RowFilter } from "../../raw/raw-table";
import { untypeset } from "../../spelling/cells";
import { leadHours } from "../columns/column-parser";
import { hoursEach } from "../columns/settle-times";
import { assignRoles, type Roles } from "../roles/roles";

/** One of several shares of a table's groups, which are dealt out in turn as they first appear. */
export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
  /** The columns that make a group. Defaults to the lead time. */
  readonly by?: readonly GroupColumn[];
}

/** Tells whether a group is the shard's own. It must be asked about every row, in order. */
function dealer({ index, count }: Shard): (lead: number | undefined, station: string | undefined) => boolean {
  checkCount(count, "the number of shards", checkCount(index, "the shard's index"));
  const owners = new Map<number | undefined, Map<string | undefined, boolean>>();
  let dealt = 0;
  return (lead, station) => {
    if (!owners.has(lead)) owners.set(lead, new Map());
    const stations = owners.get(lead) as Map<string | undefined, boolean>;
    // A substring keeps alive the whole text that it was cut from, so store a copy.
    if (!stations.has(station))
      stations.set(station && ` ${station}`.slice(1), dealt++ % count === index - 1);
    return stations.get(station) as boolean;
  };
}

/** The shard's rows of a table that was read whole. */
export function shardOf(table: ForecastTable, shard: Shard): ForecastTable {
  const { by = ["lead"] } = shard;
  const lead = by.includes("lead") ? table.lead : undefined;
  const station = by.includes("station") ? table.station : undefined;
  const isOwn = dealer(shard);
  return selectRows(
    table,
    rowsWhere(table.rows, (row) => isOwn(lead?.[row], station?.names[station.codes[row]])),
  );
}

/** Drops the rows of other shards as they are read, if a row's group and values can be told from that row alone. */
export class ShardFilter {
  /** The names of the columns that rows are dealt by, once they are. */
  private keys: Pick<Roles, "lead" | "station"> | undefined;
  private isDecided: boolean;
  private readonly isOwn: ReturnType<typeof dealer>;

  constructor(
    private readonly shard: Shard,
    private readonly options: ReadOptions,
  ) {
    this.isOwn = dealer(shard);
    // Each of these looks at the rows of other lead times or stations.
    this.isDecided = Boolean(options.runningTotals || options.shiftObs || options.observations?.length);
  }

  /** Whether rows were dropped while reading. If not, {@link shardOf} must pick them afterwards. */
  get isActive(): boolean {
    return this.keys !== undefined;
  }

  readonly forFile: RowFilter = (file, names, hints) => {
    if (!this.isDecided) {
      this.isDecided = true;
      // The lead and the station go by name alone, so no cell need be known.
      const evidence = { file, names, hints, holds: () => true };
      const roles = assignRoles(evidence, { ...this.options, obs: "none", members: "none" }, "forecasts");
      const keys = this.keysAmong(roles);
      if (keys.lead !== undefined || !(this.shard.by ?? ["lead"]).includes("lead") || !roles.issueTime)
        this.keys = keys;
    }
    if (!this.keys) return undefined;
    const [lead, station] = [this.keys.lead, this.keys.station].map((name) =>
      name === undefined ? -1 : names.indexOf(name),
    );
    const each = hoursEach(this.keys.lead ?? "");
    const known = new Map<string, number>();
    const hoursOf = (cell: string): number => {
      if (!known.has(cell)) known.set(cell, leadHours(unguardFormula(untypeset(cell.trim())), each));
      return known.get(cell) as number;
    };
    return (cell) =>
      this.isOwn(
        lead < 0 ? undefined : hoursOf(cell(lead)),
        station < 0 ? undefined : unguardFormula(cell(station).trim()),
      );
  };

  /** Throws if the rows were dealt by other columns than those that got the roles in the end. */
  confirm(roles: Roles): void {
    const { lead, station } = this.keysAmong(roles);
    if (!this.keys || (lead === this.keys.lead && station === this.keys.station)) return;
    throw new TailcastError(
      "BAD_OPTION",
      "--shard cannot tell which columns make the groups; name them with --lead and --station",
    );
  }

  private keysAmong({ lead, station }: Roles): Pick<Roles, "lead" | "station"> {
    const { by = ["lead"] } = this.shard;
    return {
      lead: by.includes("lead") ? lead : undefined,
      station: by.includes("station") ? station : undefined,
    };
  }
}
