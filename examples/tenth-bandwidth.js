// A bandwidth selector: the window reaches a tenth of the covariate's range to each side.
export default {
  name: "tenth",
  select({ x }) {
    const sorted = x.toSorted();
    // A covariate that never changes has no range, and then any width will do.
    return { value: (sorted.at(-1) - sorted[0]) / 10 || 1 };
  },
};
