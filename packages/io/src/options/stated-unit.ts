import { TailcastError } from "@tailcast/core";
import { parseUnit, say, UNIT_NAMES, type Unit } from "@tailcast/core/internal";
import { quoted } from "../spelling/wording";

/** The unit that an option states, which must be a known one. */
export function statedUnit(text: string | undefined, option: "units" | "obsUnits"): Unit | undefined {
  const unit = text === undefined ? undefined : parseUnit(text);
  if (!unit || unit.kind) return unit;
  throw new TailcastError(
    "BAD_OPTION",
    say`${{ option }} ${quoted(unit.name)} is not known; choose from ${UNIT_NAMES.join(", ")}`,
  );
}
