import { type Remark, TailcastError } from "@tailcast/core";
import { convertUnit, countText, type GribContent, HOUR, note, parseUnit } from "@tailcast/core/internal";
import { MOST_CELLS } from "../../raw/limits";
import { speedOf } from "../../spelling/wind-components";
import { quoted } from "../../spelling/wording";

/** A field at the stations. */
export interface StationField extends Omit<GribContent, "grid"> {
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

/** The speed of each member that has both components of the wind. A step that one of them lacks has no members. */
export function speedSteps(eastward: readonly Step[], northward: readonly Step[]): Step[] {
  const [east, north] = [eastward, northward].map(
    (steps) => new Map(steps.map((step) => [keyOf(step), step])),
  );
  return [...new Map([...east, ...north])]
    .map(([key, step]) => {
      const members = [...(east.get(key)?.members ?? [])].flatMap(([number, { values, place }]) => {
        const other = north.get(key)?.members.get(number);
        return other ? [[number, { place, values: speedOf(values, other.values) }] as const] : [];
      });
      return { ...step, members: new Map(members) };
    })
    .sort(inOrder);
}

function keyOf({ issued, valid, hours }: Omit<Step, "members">): string {
  return `${issued} ${valid} ${hours}`;
}

function inOrder(a: Step, b: Step): number {
  return a.issued - b.issued || a.valid - b.valid || a.hours - b.hours;
}

/** The numbers that the ensemble's mean and spread get in the place of members. */
export const MOMENT_NUMBERS = { mean: 0, spread: 1 };

/** Gathers the fields of one parameter from any number of files, in any order. */
export class FieldStore {
  /** What all fields must agree with. */
  first: StationField | undefined;
  /** The coarsest step in which values were packed, in the unit of `first`. */
  precision = 0;
  private readonly steps = new Map<string, Step>();
  private readonly leftOut = { derived: 0, empty: 0, repeated: 0 };
  private readonly moments: StationField[] = [];
  private cells = 0;

  add(field: StationField): void {
    const { issued, valid, hours, member, values, place } = field;
    if (field.moment) this.moments.push(field);
    if (field.isDerived) return void this.leftOut.derived++;
    if (field.stepType !== "instant" && hours === 0) return void this.leftOut.empty++;
    this.first ??= field;
    this.conform(field, this.first);

    const key = keyOf(field);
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

  /** Where no member came but the ensemble's mean did, a store of that and of any spread. */
  ofMoments(): FieldStore | undefined {
    if (this.first || !this.moments.some(({ moment }) => moment === "mean")) return undefined;
    const store = new FieldStore();
    for (const { moment = "mean", ...field } of this.moments)
      store.add({ ...field, isDerived: false, member: MOMENT_NUMBERS[moment] });
    return store;
  }

  /** The steps by run and lead. Of several periods that end at one time, the shortest is kept. */
  finish(): { steps: Step[]; notes: Remark[] } {
    const all = [...this.steps.values()].sort(inOrder);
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

  /** Converts a field's values, in place, to the unit of the first. One of another quantity is refused. */
  private conform(field: StationField, first: StationField): void {
    if (field.hours < 0)
      throw new TailcastError(
        "BAD_DATA",
        `${field.place}: its period ends before it starts; download the file again`,
      );
    let { precision } = field;
    if (field.units !== first.units) {
      const [from, to] = [parseUnit(field.units), parseUnit(first.units)];
      if (!from.kind || from.kind !== to.kind)
        throw new TailcastError(
          "BAD_DATA",
          `${field.place} is in ${quoted(field.units)}, but ${first.place} is in ${quoted(first.units)}; give files of one kind`,
        );
      convertUnit(field.values, from, to);
      precision *= from.scale / to.scale;
    }
    this.precision = Math.max(this.precision, precision);
  }
}
