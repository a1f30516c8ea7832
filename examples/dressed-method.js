// A whole method: the predictor plus a quantile of its past errors, and never below zero.
const STEPS = 1000;

function dressed({ errors }) {
  return {
    predict: ({ length, predictor }) => ({
      length,
      quantile: (row, level) => Math.max(0, predictor[row] + errors[Math.floor(level * STEPS)]),
    }),
    toJSON: () => ({ errors }),
  };
}

export default {
  name: "dressed",
  fit({ predictor }, observed) {
    const sorted = observed.map((value, row) => value - predictor[row]).sort();
    const errorAt = (step) => sorted[Math.floor((step / STEPS) * sorted.length)];
    return dressed({ errors: Array.from({ length: STEPS }, (_, step) => errorAt(step)) });
  },
  restore: dressed,
};
