// A dry-day model: every day has the same chance, which is the share of dry days in training.
function constant({ chance }) {
  return {
    predict: ([x]) => x.map(() => chance),
    toJSON: () => ({ chance }),
  };
}

export default {
  name: "constant",
  fit: ({ y }) => constant({ chance: y.filter((isDry) => isDry === 1).length / y.length }),
  restore: constant,
};
