import type { GribField } from "@tailcast/core/internal";
import type { Handle } from "./handle";

/** The keys that number a parameter, in edition 2 and in edition 1. */
const NUMBER_KEYS = [
  ["discipline", "parameterCategory", "parameterNumber"],
  ["table2Version", "indicatorOfParameter"],
];

/** From this number on, edition 2 leaves the meaning to each centre. Edition 1 may do so for any. */
const FIRST_LOCAL = 192;

/** Edition 1 has no code for an extreme over a period. Below this table, the WMO's numbers of two temperatures say it. */
const FIRST_LOCAL_TABLE = 128;
const WMO_EXTREMES: Readonly<Record<number, string>> = { 15: "max", 16: "min" };

/** The keys that tell fields under the same numbers apart: substances in the air, layers with one top, and chances. */
const FURTHER_KEYS = ["constituentType", "aerosolType", "bottomLevel", "probabilityType"];

/** A quantity whose short name changes with the length of its period, or with the version of ecCodes. */
interface Family {
  /** As in edition 2. */
  readonly numbers: string;
  readonly stepType: string;
  /** The numbers that ECMWF gives it in edition 1, where a minimum is coded just as a maximum is. */
  readonly ecmwfNumbers: readonly string[];
  /** We call it by the first. */
  readonly names: readonly string[];
  /** Set if the names hold only at this height above the ground. */
  readonly metres?: number;
}

const FAMILIES: readonly Family[] = [
  {
    numbers: "0.2.22",
    stepType: "max",
    ecmwfNumbers: ["128.49", "128.123", "228.28"],
    names: ["10fg", "10fg3", "10fg6", "i10fg", "max_i10fg"],
    metres: 10,
  },
  {
    numbers: "0.0.0",
    stepType: "max",
    ecmwfNumbers: ["128.51", "128.121", "128.201", "228.26"],
    names: ["mx2t", "mx2t3", "mx2t6", "mx2t24", "max_2t"],
    metres: 2,
  },
  {
    numbers: "0.0.0",
    stepType: "min",
    ecmwfNumbers: ["128.52", "128.122", "128.202", "228.27"],
    names: ["mn2t", "mn2t3", "mn2t6", "mn2t24", "min_2t"],
    metres: 2,
  },
  { numbers: "1.0.7", stepType: "avg", ecmwfNumbers: [], names: ["avg_dis", "dis06", "dis24"] },
  { numbers: "0.1.52", stepType: "avg", ecmwfNumbers: [], names: ["avg_tprate", "avg_tpf", "mtpf", "mtpr"] },
];

/** What a field is of. */
export interface Parameter extends Required<Pick<GribField, "parameter" | "code" | "names">> {
  readonly units: string;
  readonly stepType: string;
  readonly levelType: string;
  readonly level: number;
}

/** Each look-up searches all of ecCodes' tables, which takes longer than decoding a small field. */
const labelsById = new Map<number, { name: string; units: string }>();

/** The short name and the unit that ecCodes has for a field. Each is empty if it knows none. */
function labelsOf(field: Handle): { name: string; units: string } {
  const id = field.integer("paramId") ?? 0;
  const known = labelsById.get(id);
  if (known) return known;
  const [name, units] = ["shortName", "units"].map(
    (key) => field.text(key)?.replace(/^(?:unknown|~)$/, "") ?? "",
  );
  if (id === 0) return { name: "", units };
  labelsById.set(id, { name, units });
  return { name, units };
}

/** A parameter that ecCodes does not know goes by its numbers, such as 0.1.200. */
export function parameterOf(field: Handle): Parameter {
  const isSecond = field.integer("edition") === 2;
  const parts = NUMBER_KEYS[isSecond ? 0 : 1].map((key) => field.required(key));
  const numbers = parts.join(".");
  const { name, units } = labelsOf(field);
  const [levelType, level] = [field.text("typeOfLevel") ?? "unknown", field.real("level") ?? 0];
  const coded = field.text("stepType") ?? "instant";
  const isWmoRange = !isSecond && parts[0] < FIRST_LOCAL_TABLE && coded !== "instant";
  const stepType = (isWmoRange && WMO_EXTREMES[parts[1]]) || coded;
  const family = FAMILIES.find((own) =>
    isSecond
      ? own.numbers === numbers &&
        own.stepType === stepType &&
        (own.metres === undefined || (levelType === "heightAboveGround" && level === own.metres))
      : own.ecmwfNumbers.includes(numbers) && own.names.includes(name) && stepType !== "instant",
  );
  const parameter = name || numbers;
  const shared = { parameter, units, levelType, level };
  if (family) {
    const code = `${family.numbers} ${family.stepType}`;
    return { ...shared, code, stepType: family.stepType, names: [...family.names, numbers] };
  }
  const isLocal = !isSecond || Math.max(...parts) >= FIRST_LOCAL;
  const further = [...FURTHER_KEYS, ...(isLocal ? ["centre"] : [])].flatMap(
    (key) => field.integer(key) ?? [],
  );
  const code = [numbers, stepType, `${levelType}${level}`, ...further].join(" ");
  return { ...shared, code, stepType, names: [parameter, numbers] };
}
