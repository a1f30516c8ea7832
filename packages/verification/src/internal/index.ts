// What forecast builds on. It may change in any release.
export { FEWEST_DAYS, FEWEST_EXCEEDANCES, spellSizes } from "../spells/spells";
