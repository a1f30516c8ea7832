import {
  type Cases,
  type EnsembleSummary,
  type FittedMethod,
  type MethodContext,
  TailcastError,
} from "@tailcast/core";
import { interpolate, say, traitsOf } from "@tailcast/core/internal";
import type { BuiltIn } from "./parts/built-in";

/** Keeps 51/52 × 52 from counting as above 51. */
const ROUNDING = 1e-9;

function ensembleOf({ ensemble }: Cases): EnsembleSummary {
  if (ensemble) return ensemble;
  throw new TailcastError(
    "BAD_DATA",
    say`the method ensemble needs members; give them as ${{ option: "members" }}, or leave it out`,
  );
}

function fittedEnsemble({ variable }: MethodContext): FittedMethod {
  const floor = traitsOf(variable).floor;
  return Object.freeze<FittedMethod>({
    parts: ["the sorted members themselves; nothing is fitted"],
    predict(cases) {
      const { size, zeros, sorted } = ensembleOf(cases);
      const ranks = Float64Array.from({ length: size }, (_, i) => i + 1);
      let last: { row: number; members: Float64Array } | undefined;
      const membersOf = (row: number): Float64Array => {
        if (last?.row !== row) last = { row, members: sorted(row) };
        return last.members;
      };
      return {
        length: cases.length,
        dry: traitsOf(variable).hasDryDays ? zeros.map((count) => count / size) : undefined,
        quantile(row, level) {
          const members = membersOf(row);
          const { length } = members;
          const rank = level * (length + 1);
          return Math.max(floor, rank < length ? interpolate(ranks, members, rank) : members[length - 1]);
        },
        note(row, level) {
          const { length } = membersOf(row);
          const rank = level * (length + 1);
          return rank > length + ROUNDING || rank < 1 - ROUNDING ? "capped" : undefined;
        },
      };
    },
    toJSON: () => ({}),
  });
}

/** The raw ensemble: sorted member i of m is level i/(m+1), linear between, and capped at the outer members. */
export const ensemble: BuiltIn = {
  make: () => ({
    name: "ensemble",
    fit(cases, _observed, context) {
      ensembleOf(cases);
      return fittedEnsemble(context);
    },
    restore: (_saved, context) => fittedEnsemble(context),
  }),
  role: "ensemble",
  readsMembers: true,
  optionShares: () => ({}),
};
