import { TailcastError } from "@tailcast/core";
import {
  convertUnit,
  DEFAULT_VARIABLE,
  noted,
  parseUnit,
  say,
  traitsOf,
  UNIT_KINDS,
  type Unit,
} from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { Remarks } from "../../raw/remarks";
import { quoted } from "../../spelling/wording";
import type { StatedUnit } from "../columns/common-unit";
import { convertSpread } from "../columns/moments";
import { sampleForecasts, samplePairs, typicalSize } from "./sample";

/** Units that differ by less than this factor cannot be told from a bias. */
const LEAST_FACTOR = 10;

/** The forecasts or the observations. */
export interface Amounts {
  readonly columns: readonly Float64Array[];
  /** Their standard deviation, if they are an ensemble's mean. */
  readonly spread?: Float64Array;
  readonly unit?: StatedUnit;
}

/** The units that the two sides came in, and the one that they are in now. */
export interface AgreedUnits {
  readonly units?: string;
  readonly forecastUnit?: StatedUnit;
  readonly obsUnit?: StatedUnit;
  readonly unitNotes: readonly string[];
}

/**
 * The unit of an unlabelled side: that of the other side, unless its size shows that it is in a more usual one. The
 * readings differ at least tenfold, or by 273 degrees, which no bias of a forecast does.
 */
function likelyUnit(size: number, other: Unit, otherSize: number): Unit {
  const inferable = other.kind ? UNIT_KINDS[other.kind].inferable : [];
  if (other.name === "K") return Math.abs(size - otherSize) > -other.offset / 2 ? inferable[0] : other;
  const misfit = ({ scale }: Unit): number => Math.abs(Math.log((size * scale) / (otherSize * other.scale)));
  const isRival = ({ scale }: Unit): boolean =>
    Math.max(scale / other.scale, other.scale / scale) >= LEAST_FACTOR;
  return inferable.filter(isRival).reduce((best, unit) => (misfit(unit) < misfit(best) ? unit : best), other);
}

/** The unit that is asked for, or else the variable's own, or else the one that is stated. */
function targetOf(stated: Unit, { toUnits, variable, model }: ReadOptions): Unit {
  if (toUnits !== undefined) return parseUnit(toUnits);
  // A model that knows no unit has always been given depths in that of rain, and its forecasts must not change.
  const usual = parseUnit(traitsOf(model ? DEFAULT_VARIABLE : variable).unit ?? stated.name);
  return stated.whole ?? (usual.kind === stated.kind ? usual : stated);
}

/** Converts both sides, in place, to one unit, if either side states any. */
export function agreeUnits(
  file: string,
  forecasts: Amounts,
  observations: Amounts,
  options: ReadOptions,
  remarks: Remarks,
): AgreedUnits {
  const { toUnits, model } = options;
  const unitNotes = new Remarks();
  const both = [
    { ...observations, name: "observations", option: "obsUnits" as const },
    { ...forecasts, name: "forecasts", option: "units" as const },
  ];
  const sides = both.filter(({ columns }) => columns.length > 0);
  const stated = (sides.find(({ unit }) => unit?.value.kind) ?? sides.find(({ unit }) => unit))?.unit?.value;
  if (!stated) return { unitNotes: [] };
  const target = targetOf(stated, options);

  const unlabelled = sides.find(({ unit }) => !unit);
  if (unlabelled) {
    const { observed, forecast } = samplePairs(observations.columns[0], sampleForecasts(forecasts.columns));
    const [size, otherSize] = (unlabelled === sides[0] ? [observed, forecast] : [forecast, observed]).map(
      typicalSize,
    );
    const value = likelyUnit(size, stated, otherSize);
    unlabelled.unit = { value, basis: value === stated ? "assumed" : "data" };
    unitNotes.note(
      "unit-assumed",
      say`the ${unlabelled.name} state no unit, and are taken to be in ${value.name}; if not, give ${{ option: unlabelled.option }}`,
      { content: unlabelled.name, units: value.name },
    );
  }
  for (const { columns, spread, unit: fact, name, option } of sides) {
    const unit = fact?.value ?? stated;
    if (unit.name === target.name) continue;
    const clash = say`the ${name} are in ${quoted(unit.name)}, which cannot be converted to ${quoted(target.name)}; state their unit with ${{ option }}`;
    // A model may have been fitted to just such values.
    const mayBeAsFitted = model?.input?.[option] === unit.name;
    if (!unit.kind && (toUnits === undefined || mayBeAsFitted))
      remarks.warn("unit-unknown", clash, { content: name, units: unit.name });
    else if (!unit.kind || unit.kind !== target.kind) {
      // Without a unit to convert to, the observations set it, and may be the ones that are wrong.
      const otherwise =
        toUnits === undefined ? say`, or that of the observations with ${{ option: "obsUnits" }}` : "";
      throw new TailcastError("BAD_DATA", say`${file}: ${clash}${otherwise}, or choose other columns`);
    } else {
      for (const values of columns) convertUnit(values, unit, target);
      if (spread) convertSpread(spread, unit, target);
      unitNotes.note("unit-converted", `converted the ${name} from ${unit.name} to ${target.name}`, {
        content: name,
        from: unit.name,
        to: target.name,
      });
    }
  }
  remarks.add(...unitNotes.all);
  const [obsUnit, forecastUnit] = both.map((side) => (sides.includes(side) ? side.unit : undefined));
  return { units: target.name, forecastUnit, obsUnit, unitNotes: noted(unitNotes.all).notes };
}
