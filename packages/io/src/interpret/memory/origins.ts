import type { Origin, Remark } from "@tailcast/core";
import { originText, warning } from "@tailcast/core/internal";
import type { ModelLike } from "../../options/read-options";
import { type Draft, fileOf } from "../draft";

/** The centres and cycles that the files state, each once and in order. */
export function originsOf({ raw }: Draft): Origin[] {
  const all = new Map(raw.files.flatMap(({ origins = [] }) => origins.map((own) => [originText(own), own])));
  return [...all.keys()].sort().map((text) => all.get(text) as Origin);
}

/** A version of ecCodes may lack the name of a centre, and cfgrib gives no number. */
function isSameCentre(a: Origin, b: Origin): boolean {
  return a.centre === b.centre || (a.centreCode !== undefined && a.centreCode === b.centreCode);
}

/** A warning for forecasts from a centre or a model cycle that a model's training files did not have. */
export function originWarnings(cases: Draft, model: ModelLike | undefined): Remark[] {
  const known = model?.input?.origins ?? [];
  const isKnown = (own: Origin): boolean =>
    known.some(
      (other) => isSameCentre(own, other) && (own.cycle ?? other.cycle) === (other.cycle ?? own.cycle),
    );
  const other = known.length > 0 && originsOf(cases).find((own) => !isKnown(own));
  if (!other) return [];
  const text = `${fileOf(cases)} is from ${originText(other)}, but the model was fitted to ${known.map(originText).join(" and ")}, whose errors may differ; fit it again with such forecasts among its data`;
  const values = { centre: other.centre, cycle: other.cycle };
  return [
    known.some((own) => isSameCentre(own, other))
      ? warning("cycle-changed", text, values)
      : warning("centre-changed", text, values),
  ];
}
