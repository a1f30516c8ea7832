import { type Remark, TailcastError } from "@tailcast/core";
import { convertUnit, countText, type GribContent, HOUR, note, parseUnit } from "@tailcast/core/internal";
import { MOST_CELLS } from "../../raw/limits";
import { quoted, spanText } from "../../spelling/wording";

/** Amounts that GRIB 1 marks as instants, though they are totals since the start of the run. */
const TOTALS = /^(?:tp|cp|lsp|sf|ro|sro|ssro|smlt|e|pev|ssrd|strd|ssr|str|sund)$/i;

/** A field at the stations. */
export interface StationField extends Omit<GribContent, "grid"> {
  readonly parameter: string;
  /** Its file and message. */
  readonly place: string;
}

/** The members of one run over one period. */
export interface Step {
  readonly issued: number;
  readonly valid: number;
  readonly hours: number;
  readonly members: Map<number, Pick<StationField, "values" | "place">>;
}

/** A step as messages call it. */
export function stepName({ issued, valid }: Pick<Step, "issued" | "valid">): string {
  return `lead ${(valid - issued) / HOUR} h of the run of ${new Date(issued).toISOString().slice(0, 16)}`;
}

function withTruePeriod(field: StationField): StationField {
  if (field.hours > 0 || !TOTALS.test(field.parameter) || field.stepType !== "instant") return field;
  return { ...field, stepType: "accum", hours: (field.valid - field.issued) / HOUR };
}

/** Gathers the fields of one parameter from any number of files, in any order. */
export class FieldStore {
  /** What all fields must agree with. */
  first: StationField | undefined;
  /** The coarsest step in which values were packed, in the unit of `first`. */
  precision = 0;
  private readonly steps = new Map<string, Step>();
  private readonly leftOut = { derived: 0, empty: 0, repeated: 0 };
  private cells = 0;

  add(given: StationField): void {
    const field = withTruePeriod(given);
    const { issued, valid, hours, member, values, place } = field;
    if (field.isDerived) return void this.leftOut.derived++;
    if (field.stepType !== "instant" && hours === 0) return void this.leftOut.empty++;
    this.first ??= field;
    this.conform(field, this.first);

    const key = `${issued} ${valid} ${hours}`;
    const step = this.steps.get(key) ?? { issued, valid, hours, members: new Map() };
    this.steps.set(key, step);
    const earlier = step.members.get(member);
    if (earlier?.values.every((value: number, i: number) => Object.is(value, values[i])))
      return void this.leftOut.repeated++;
    if (earlier)
      throw new TailcastError(
        "BAD_DATA",
        `${earlier.place} and ${place} are both member ${member} at ${stepName(step)}, but their values differ; give only one of them`,
      );
    step.members.set(member, { values, place });
    this.cells += values.length;
    if (this.cells > MOST_CELLS)
      throw new TailcastError(
        "LIMIT",
        `${place} takes the table over ${MOST_CELLS} cells; read fewer stations or runs at a time`,
      );
  }

  /** The steps by run and lead. Of several periods that end at one time, the shortest is kept. */
  finish(): { steps: Step[]; notes: Remark[] } {
    const all = [...this.steps.values()].sort(
      (a, b) => a.issued - b.issued || a.valid - b.valid || a.hours - b.hours,
    );
    const steps = all.filter(
      ({ issued, valid }, i) => issued !== all[i - 1]?.issued || valid !== all[i - 1].valid,
    );
    const fieldsIn = (some: readonly Step[]): number =>
      some.reduce((sum, { members }) => sum + members.size, 0);
    const { derived, empty, repeated } = this.leftOut;
    const reasons: [number, string, string][] = [
      [derived, "derived", "of the ensemble's mean, spread or chances"],
      [empty, "empty", "at the start of a run, where no time has passed"],
      [repeated, "repeated", "that repeated an earlier one"],
      [fieldsIn(all) - fieldsIn(steps), "longer", "that another field gives over a shorter period"],
    ];
    const notes = reasons
      .filter(([count]) => count > 0)
      .map(([count, reason, why]) =>
        note("fields-left-out", `left out ${countText(count, "field")} ${why}`, { fields: count, reason }),
      );
    return { steps, notes };
  }

  /** Converts a field's values, in place, to the unit of the first. Any other difference in meaning is refused. */
  private conform(field: StationField, first: StationField): void {
    const refuse = (own: string, theirs: string): never => {
      throw new TailcastError(
        "BAD_DATA",
        `${field.place} is ${own}, but ${first.place} is ${theirs}; give files of one kind`,
      );
    };
    if (field.hours < 0)
      throw new TailcastError(
        "BAD_DATA",
        `${field.place}: its period ends before it starts; download the file again`,
      );
    const kindOf = ({ stepType, hours }: StationField): string =>
      stepType === "instant" ? "an instant" : `${quoted(stepType)} over ${spanText(hours)}`;
    if (field.stepType !== first.stepType) refuse(kindOf(field), kindOf(first));
    let { precision } = field;
    if (field.units !== first.units) {
      const [from, to] = [parseUnit(field.units), parseUnit(first.units)];
      if (!from.kind || from.kind !== to.kind)
        refuse(`in ${quoted(field.units)}`, `in ${quoted(first.units)}`);
      convertUnit(field.values, from, to);
      precision *= from.scale / to.scale;
    }
    this.precision = Math.max(this.precision, precision);
  }
}
