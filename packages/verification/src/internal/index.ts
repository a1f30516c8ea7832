// What forecast builds on. It may change in any release.

export { toEvents } from "../pairs";
export { blockSplit, type ForwardBlock, forwardBlocks, isInSpan } from "../references/forward";
export { FEWEST_DAYS, FEWEST_EXCEEDANCES, spellSizes } from "../spells/spells";
