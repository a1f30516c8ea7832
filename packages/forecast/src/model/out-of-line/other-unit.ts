import type { Variable } from "@tailcast/core";
import { convertUnit, parseUnit, type Unit } from "@tailcast/core/internal";
import type { Comparison } from "./comparison";

type Kind = NonNullable<Unit["kind"]>;

/** The units that are mixed up in practice, each kind's commonest first. */
const SUSPECTS: Readonly<Record<Kind, readonly string[]>> = {
  depth: ["mm", "m", "in", "0.1 mm"],
  temperature: ["degC", "K", "degF"],
  speed: ["m/s", "km/h", "kt"],
  flow: ["m3/s", "cfs", "l/s"],
};
const KINDS: Readonly<Record<Variable, readonly Kind[]>> = {
  precipitation: ["depth"],
  temperature: ["temperature"],
  wind: ["speed"],
  flow: ["flow"],
  other: ["flow", "temperature"],
};
/** In mm: more than has ever fallen in a day, so training that would reach it was not in that unit. */
const MOST_RAIN = 2000;
const WORDS: Readonly<Record<string, string>> = { m: "metres", in: "inches", "0.1 mm": "tenths of a mm" };

/** A mix-up of units. */
export interface Suspicion {
  /** What a value of the table would be without it. */
  readonly mended: number;
  /** The unit that the table would be in, where it is the table that was misread. */
  readonly actual?: string;
  /** Names it, and the way out. */
  readonly text: string;
}

function inWords({ name }: Unit): string {
  return WORDS[name] ?? name;
}

/** Without a space, so that it is one word on a command line. */
function spelled({ name }: Unit): string {
  return name.replace(" ", "");
}

function converted(value: number, from: Unit, to: Unit): number {
  const values = Float64Array.of(value);
  convertUnit(values, from, to);
  return values[0];
}

/** A reader converts to the model's unit, or without one rain to mm. Nothing converts a table from memory. */
export function misreadAdvice(
  { model, table }: Pick<Comparison, "model" | "table">,
  actual: Unit,
  wanted: Unit,
): string {
  const isConverted = table.input && (model.units !== undefined || actual.kind === "depth");
  return isConverted ? `read them with \`units: "${spelled(actual)}"\`` : `convert them to ${wanted.name}`;
}

function suspicionsOfKind(comparison: Comparison, kind: Kind, value: number, record: number): Suspicion[] {
  const { model, table } = comparison;
  const units = SUSPECTS[kind].map(parseUnit);
  const held = parseUnit(table.units ?? model.units ?? units[0].name);
  const readAs = parseUnit(table.input?.units ?? held.name);
  const misread = units
    .filter(({ name }) => name !== readAs.name)
    .map((actual) => ({
      mended: converted(converted(value, held, readAs), actual, held),
      actual: inWords(actual),
      text: `they may be in ${inWords(actual)} and not ${inWords(readAs)}; if so, ${misreadAdvice(comparison, actual, held)}`,
    }));
  if (model.units !== undefined) return misread;
  const trainedIn = (others: readonly Unit[]): Suspicion[] =>
    others
      .filter(({ name, scale }) => name !== held.name && (kind !== "depth" || record * scale < MOST_RAIN))
      .map((trained) => {
        const advice =
          model.input && table.input
            ? `fit again with \`units: "${spelled(trained)}"\`, and read these with \`units: "${spelled(readAs)}"\``
            : `convert them to ${trained.name}`;
        return {
          mended: converted(value, held, trained),
          text: `they may be in ${inWords(held)}, and training in ${inWords(trained)}; if so, ${advice}`,
        };
      });
  // The commonest mix-up may have gone either way.
  return [...trainedIn(units.slice(0, 2)), ...misread, ...trainedIn(units.slice(2))];
}

/** The mix-ups that could have given a value, the commonest first. `record` is the greatest forecast in training. */
export function unitSuspicions(comparison: Comparison, value: number, record: number): Suspicion[] {
  const { model, table, variable } = comparison;
  const stated = table.units ?? model.units;
  // A predictor of another variable is never converted.
  if (variable !== model.settings.variable) return [];
  const kinds = stated === undefined ? KINDS[variable] : [parseUnit(stated).kind];
  return kinds.flatMap((kind) => (kind ? suspicionsOfKind(comparison, kind, value, record) : []));
}
