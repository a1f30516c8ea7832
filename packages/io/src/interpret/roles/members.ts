import { TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import { type Header, splitUnit, squeezed } from "../../spelling/column-names";
import { listed } from "../../spelling/wording";

const NUMBERED = /^(.*[^\d._ -])[._ -]?(\d+)$/;
const CONTROL = /^(?:ctr|ctl|ctrl|cntl|control|cf)$/;
/** Stems that mean a member, whatever numbers follow. */
const MEMBER_STEM = /^(?:m|mem|ens)$|member$/;
/** Stems that mean a member if they are counted as members are. */
const LIKELY_STEM = /^(?:e|p|pf)$|(?:mbr|mem|ens|fc|fcst|forecast)$/;
/** Stems of quantiles, chances and decimals such as q0.99, whatever numbers follow. */
const RESULT_STEM =
  /^(?:q|quantile|exceed|below)$|^(?:q|p|quantile|exceed|below)[_-]?\d+$|^(?:exceed|below)_/;

/** Numbered columns with one stem, such as m1, m2, m3. */
interface Family {
  readonly stem: string;
  readonly names: string[];
  readonly numbers: number[];
}

/** Members are counted from 0 or 1 without gaps; pressure levels, hours and thresholds are not. */
function isEnsemble({ stem, numbers }: Family): boolean {
  if (MEMBER_STEM.test(stem)) return true;
  if (RESULT_STEM.test(stem) || numbers.length < 2) return false;
  const sorted = numbers.toSorted((a, b) => a - b);
  return sorted[0] <= 1 && sorted.every((number, i) => number === sorted[0] + i);
}

function familiesOf(names: readonly string[]): Family[] {
  const families = new Map<string, Family>();
  for (const name of names) {
    const [, stem, number] = NUMBERED.exec(splitUnit(name).bare.toLowerCase()) ?? [];
    if (stem === undefined) continue;
    const family = families.get(stem) ?? { stem, names: [], numbers: [] };
    family.names.push(name);
    family.numbers.push(Number(number));
    families.set(stem, family);
  }
  return [...families.values()];
}

/** Whether a column's name says that it is a member, and not only that it has a number. */
export function isNamedAsMember(name: string): boolean {
  return familiesOf([name]).some(({ stem }) => MEMBER_STEM.test(stem));
}

/**
 * The member columns, in file order: a numbered family and its control. A family that lies wholly among `covariates` is
 * no ensemble. Nor is one with fewer than `least` columns, unless its name or a control says so.
 */
export function detectMembers({ file, names }: Header, covariates: ReadonlySet<string>, least = 0): string[] {
  const hasControl = names.some((name) => CONTROL.test(squeezed(name)));
  const isEnough = (family: Family): boolean =>
    family.names.length >= least ||
    hasControl ||
    MEMBER_STEM.test(family.stem) ||
    LIKELY_STEM.test(family.stem);
  const families = familiesOf(names).filter(
    (family) => isEnsemble(family) && isEnough(family) && !family.names.every((name) => covariates.has(name)),
  );
  if (families.length > 1) {
    const ranges = listed(families.map((family) => `${family.names[0]}…${family.names.at(-1)}`));
    throw new TailcastError(
      "BAD_DATA",
      say`${file} has ${families.length} families of numbered columns (${ranges}); name the ensemble with ${{ option: "members" }}, or the others with ${{ option: "numeric" }} or ${{ option: "addEnsemble" }}`,
    );
  }
  if (families.length === 0) return [];
  const [family] = families;
  // The control of rain_member01 is rain, rain_control or control.
  const stem = squeezed(family.stem);
  const variable = stem.replace(/(?:member|mem|ens)$/, "") || stem;
  const isControl = (name: string): boolean =>
    name === stem ||
    name === variable ||
    CONTROL.test(name) ||
    (name.startsWith(variable) && CONTROL.test(name.slice(variable.length)));
  return names.filter((name) => family.names.includes(name) || isControl(squeezed(name)));
}
