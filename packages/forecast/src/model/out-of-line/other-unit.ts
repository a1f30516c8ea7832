import type { Phrase, Remark } from "@tailcast/core";
import {
  converted,
  parseUnit,
  say,
  traitsOf,
  UNIT_KINDS,
  type Unit,
  type UnitKind,
  unitWord,
} from "@tailcast/core/internal";
import type { Comparison } from "./comparison";

const WORDS: Readonly<Record<string, string>> = { m: "metres", in: "inches", "0.1 mm": "tenths of a mm" };

/** A mix-up of units. */
export interface Suspicion {
  /** What a value of the table would be without it. */
  readonly mended: number;
  /** The unit that the table would be in, where it is the table that was misread. */
  readonly actual?: string;
  /** Names it, and the way out. */
  readonly text: Phrase;
  readonly values: Remark["values"];
}

function inWords({ name }: Unit): string {
  return WORDS[name] ?? name;
}

/** A reader converts to the model's unit, or without one rain to mm. Nothing converts a table from memory. */
export function misreadAdvice(
  { model, table }: Pick<Comparison, "model" | "table">,
  actual: Unit,
  wanted: Unit,
): Pick<Suspicion, "text" | "values"> {
  const isConverted = table.input && (model.units !== undefined || actual.kind === "depth");
  return isConverted
    ? {
        text: say`read them with ${{ option: "units", value: unitWord(actual) }}`,
        values: { readWith: unitWord(actual) },
      }
    : { text: `convert them to ${wanted.name}`, values: { convertTo: wanted.name } };
}

function suspicionsOfKind(
  comparison: Comparison,
  kind: UnitKind,
  value: number,
  record: number,
): Suspicion[] {
  const { model, table } = comparison;
  const { suspects: units, possible } = UNIT_KINDS[kind];
  const held = parseUnit(table.units ?? model.units ?? units[0].name);
  const readAs = parseUnit(table.input?.units ?? held.name);
  const misread = units
    .filter(({ name }) => name !== readAs.name)
    .map((actual) => {
      const advice = misreadAdvice(comparison, actual, held);
      return {
        mended: converted(converted(value, held, readAs), actual, held),
        actual: inWords(actual),
        text: say`they may be in ${inWords(actual)} and not ${inWords(readAs)}; if so, ${advice.text}`,
        values: { units: actual.name, isTrainingUnit: false, takenAs: readAs.name, ...advice.values },
      };
    });
  if (model.units !== undefined) return misread;
  const trainedIn = (others: readonly Unit[]): Suspicion[] =>
    others
      .filter((unit) => unit.name !== held.name && converted(record, unit, units[0]) < possible[1])
      .map((trained) => {
        const advice =
          model.input && table.input
            ? say`fit again with ${{ option: "units", value: unitWord(trained) }}, and read these with ${{ option: "units", value: unitWord(readAs) }}`
            : `convert them to ${trained.name}`;
        return {
          mended: converted(value, held, trained),
          values: { units: trained.name, isTrainingUnit: true, takenAs: held.name },
          text: say`they may be in ${inWords(held)}, and training in ${inWords(trained)}; if so, ${advice}`,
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
  const kinds = stated === undefined ? traitsOf(variable).unitKinds : [parseUnit(stated).kind];
  return kinds.flatMap((kind) => (kind ? suspicionsOfKind(comparison, kind, value, record) : []));
}
