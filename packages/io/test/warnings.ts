/** The options that a remark names, each with the value that it advises, if any. */
export function adviceOf({ phrase }) {
  const mentions = (phrase?.parts ?? []).filter((part) => typeof part !== "string");
  return Object.fromEntries(mentions.map(({ option, value }) => [option, value]));
}

/** The warnings of a reading, each with its advice. */
export function warningsOf({ remarks }) {
  return remarks
    .filter(({ severity }) => severity === "warning")
    .map((remark) => ({ ...remark, advice: adviceOf(remark) }));
}
