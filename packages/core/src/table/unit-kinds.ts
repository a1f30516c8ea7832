import { converted, parseUnit, type Unit, type UnitKind } from "./units";

/** What is known of the units of one kind, by which wrong ones are looked for. */
interface KindFacts {
  /** The units that are mixed up in practice, the standard one first. A check may name any of them in a warning. */
  readonly suspects: readonly Unit[];
  /** Those that files most often have without saying so. Only these are ever inferred, which changes the data. */
  readonly inferable: readonly Unit[];
  /** A little beyond the world's records, in the standard unit. The depth is that of one day's rain. */
  readonly possible: readonly [least: number, most: number];
}

const ANY = Number.POSITIVE_INFINITY;
const units = (...names: string[]): Unit[] => names.map(parseUnit);

export const UNIT_KINDS: Readonly<Record<UnitKind, KindFacts>> = {
  depth: { suspects: units("mm", "m", "in", "0.1 mm"), inferable: units("mm"), possible: [-ANY, 2000] },
  rate: { suspects: units("mm/h", "mm/s", "in/h"), inferable: [], possible: [-ANY, ANY] },
  temperature: { suspects: units("degC", "K", "degF"), inferable: units("degC", "K"), possible: [-100, 70] },
  speed: { suspects: units("m/s", "km/h", "kt"), inferable: [], possible: [-ANY, 120] },
  flow: { suspects: units("m3/s", "cfs", "l/s"), inferable: units("m3/s", "cfs"), possible: [-ANY, ANY] },
};

/** The least and the most that weather reaches in a unit. */
export function possibleRange(unit: Unit): number[] {
  if (!unit.kind) return [-ANY, ANY];
  const { suspects, possible } = UNIT_KINDS[unit.kind];
  return possible.map((end) => converted(end, suspects[0], unit));
}
