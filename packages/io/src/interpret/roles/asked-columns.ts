import { TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import {
  findColumns,
  type Header,
  isBookkeeping,
  isGlob,
  isUsual,
  requireColumns,
} from "../../spelling/column-names";
import { quoted } from "../../spelling/wording";
import { USUAL_NAMES } from "./usual-names";

/** Whether a column may become a time or the station, whose cells must be kept as they are spelled. */
export function mayBeLabel(name: string, options: ReadOptions): boolean {
  return (["time", "issueTime", "station"] as const).some((role) => {
    const given = options[role];
    return (given !== undefined && findColumns([name], given).length > 0) || isUsual(name, USUAL_NAMES[role]);
  });
}

/** The columns that `options.numeric` asks for. A glob passes over those in `taken`. */
export function numericColumns(
  header: Header,
  options: ReadOptions,
  taken: ReadonlySet<string>,
): Set<string> {
  // A numbered family would pass for members, unless its names say that it is what `*` asks for.
  const patterns = (options.numeric ?? []).flatMap((pattern) =>
    pattern === "*"
      ? header.names.filter((name) => /^(x|cov(ariate)?|pred(ictor)?|feature)_?\d+$/i.test(name))
      : pattern,
  );
  const lacking = options.model && patterns.find((name) => findColumns(header.names, name).length === 0);
  if (lacking !== undefined)
    throw new TailcastError(
      "BAD_DATA",
      `${header.file} has no column ${quoted(lacking)}, from which the model forecasts; add it under that name, or fit a model without it`,
    );
  return new Set(
    patterns.flatMap((pattern) =>
      requireColumns(header, pattern, say`${{ option: "numeric" }} or ${{ option: "predictor" }}`).filter(
        (name) => !isGlob(pattern) || !taken.has(name),
      ),
    ),
  );
}

/** The columns that a method is to learn from, beside the members. */
export interface InputColumns {
  readonly predictor?: string;
  readonly covariates: readonly string[];
}

/** Which of some columns of numbers the options ask for. `named` are those of {@link numericColumns}. */
export function inputColumns(
  names: readonly string[],
  named: ReadonlySet<string>,
  options: ReadOptions,
): InputColumns {
  const [predictor] = options.predictor === undefined ? [] : findColumns(names, options.predictor);
  const takesAll = options.numeric?.includes("*");
  const isAsked = (name: string): boolean => named.has(name) || (takesAll === true && !isBookkeeping(name));
  return { predictor, covariates: names.filter((name) => name !== predictor && isAsked(name)) };
}
