import { convertUnit, parseUnit, TailcastError, type Unit } from "@tailcast/core";
import { quoted } from "../../spelling/wording";
import type { Remarks } from "../draft";
import { samplePairs, typicalSize } from "./sample";

const [MILLIMETRE, CELSIUS] = ["mm", "degC"].map(parseUnit);

/** The forecasts or the observations. */
export interface Side {
  readonly columns: readonly Float64Array[];
  readonly unit?: Unit;
}

/**
 * The unit of an unlabelled side: that of the other side, unless its size shows that it is in mm or °C already.
 * The two readings differ at least tenfold, or by 273 degrees, which no bias of a forecast does.
 */
function likelyUnit(size: number, other: Unit, otherSize: number): Unit {
  if (other.name === "K") return Math.abs(size - otherSize) > -other.offset / 2 ? CELSIUS : other;
  if (other.kind !== "depth") return other;
  const gap = Math.log(size / otherSize);
  return Math.abs(gap - Math.log(other.scale)) < Math.abs(gap) ? MILLIMETRE : other;
}

/** Converts both sides, in place, to one unit, whose name it gives if either side states any. */
export function agreeUnits(
  file: string,
  forecasts: Side,
  observations: Side,
  toUnits: string | undefined,
  remarks: Remarks,
): { units?: string; unitNotes: string[] } {
  const unitNotes: string[] = [];
  const sides = [
    { ...observations, name: "observations", option: "obsUnits" },
    { ...forecasts, name: "forecasts", option: "units" },
  ].filter(({ columns }) => columns.length > 0);
  const known = sides.find(({ unit }) => unit?.kind) ?? sides.find(({ unit }) => unit);
  if (!known?.unit) return { unitNotes };
  const stated = known.unit;
  const target = toUnits === undefined ? (stated.kind === "depth" ? MILLIMETRE : stated) : parseUnit(toUnits);

  const unlabelled = sides.find(({ unit }) => !unit);
  if (unlabelled) {
    const { observed, forecast } = samplePairs(observations.columns[0], forecasts.columns);
    const [size, otherSize] = (unlabelled === sides[0] ? [observed, forecast] : [forecast, observed]).map(
      typicalSize,
    );
    unlabelled.unit = likelyUnit(size, stated, otherSize);
    unitNotes.push(
      `the ${unlabelled.name} state no unit, and are taken to be in ${unlabelled.unit.name}; if not, give \`${unlabelled.option}\``,
    );
  }
  for (const { columns, unit = stated, name, option } of sides) {
    if (unit.name === target.name) continue;
    const clash = `the ${name} are in ${quoted(unit.name)}, which cannot be converted to ${quoted(target.name)}; state their unit with \`${option}\``;
    if (!unit.kind && toUnits === undefined) remarks.warnings.push(clash);
    else if (!unit.kind || unit.kind !== target.kind)
      throw new TailcastError("BAD_DATA", `${file}: ${clash}, or choose other columns`);
    else {
      for (const values of columns) convertUnit(values, unit, target);
      unitNotes.push(`converted the ${name} from ${unit.name} to ${target.name}`);
    }
  }
  remarks.notes.push(...unitNotes);
  return { units: target.name, unitNotes };
}
