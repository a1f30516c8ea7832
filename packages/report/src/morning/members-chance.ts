import { chanceText, signOf } from "@tailcast/core/internal";
import type { Board } from "./board";
import { type Gauge, marksAt } from "./gauges";

/** Whether a row's forecast is marked as contradicting its members. */
export function contradictsMembers({ forecasts }: Board, row: number): boolean {
  return marksAt(forecasts, row).some(({ code }) => code === "below-ensemble" || code === "above-ensemble");
}

/** The share of a row's members that pass a gauge's threshold; NaN if it has none. */
export function membersChance({ table }: Board, { amountAt, side }: Gauge, row: number): number {
  const amount = amountAt?.(row) ?? Number.NaN;
  const members = table.members.map((member) => member[row]).filter(Number.isFinite);
  return Number.isNaN(amount)
    ? amount
    : members.filter((value) => signOf(side) * (value - amount) > 0).length / members.length;
}

/** As a share, which unlike a forecast's chance can be all or none. */
export function shareText(share: number): string {
  return share === 0 || share === 1 ? `${100 * share}%` : chanceText(share);
}
