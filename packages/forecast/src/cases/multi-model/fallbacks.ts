import type { Settings } from "../../options/settings";
import { requireColumn } from "../../table/columns";
import type { TablePart } from "../../table/member-rows";
import type { AddedPart } from "./added-part";
import { absenceTest } from "./multi-model";

/** The names of the added ensembles and covariates that a row lacks, or that a fit does without. */
export type Omission = readonly string[];

/**
 * What a group's fallbacks do without, the least first: each added ensemble, the covariates together, and all of these.
 * A fit for every subset would double the work with each further input.
 */
export function omissionsOf(
  ensembles: readonly { readonly name: string }[],
  covariates: readonly string[],
): Omission[] {
  const singles = [...ensembles.map(({ name }) => [name]), ...(covariates.length > 0 ? [covariates] : [])];
  return singles.length > 1 ? [...singles, singles.flat()] : singles;
}

/** The first of some omissions that leaves out all that a row lacks, or −1. */
export function omissionFor(lacking: Omission, omissions: readonly Omission[]): number {
  return omissions.findIndex((without) => lacking.every((name) => without.includes(name)));
}

/** The settings of a fit that was never given some inputs. */
export function settingsWithout(settings: Settings, without: Omission = []): Settings {
  const isKept = (name: string): boolean => !without.includes(name);
  return {
    ...settings,
    covariates: settings.covariates.filter(isKept),
    addedEnsembles: settings.addedEnsembles?.filter(isKept),
  };
}

/** Tells which of some added ensembles and covariates a row lacks. With `rows`, it is asked by the place among those. */
export function lackFinder(
  table: TablePart,
  ensembles: readonly Pick<AddedPart, "name" | "members">[],
  covariates: readonly string[],
  rows?: Int32Array,
): (row: number) => Omission {
  const tests = [
    ...ensembles.map((ensemble) => ({ name: ensemble.name, isAbsent: absenceTest(table, ensemble, rows) })),
    ...covariates.map((name) => {
      const values = requireColumn(table, name, "covariates");
      return { name, isAbsent: (row: number) => Number.isNaN(values[rows ? rows[row] : row]) };
    }),
  ];
  return (row) => tests.filter(({ isAbsent }) => isAbsent(row)).map(({ name }) => name);
}
