// A threshold plugin: the empirical quantile within five equal-count bins of the first covariate.
const BINS = 5;

function steps({ edges, values }) {
  return {
    predict: ([x]) => x.map((value) => values[edges.filter((edge) => value > edge).length]),
    toJSON: () => ({ edges, values }),
  };
}

export default {
  name: "binned",
  fit({ x: [x], y }, level) {
    const rows = [...x.keys()].sort((a, b) => x[a] - x[b]);
    const start = (bin) => Math.floor((bin * rows.length) / BINS);
    const bins = Array.from({ length: BINS }, (_, bin) => rows.slice(start(bin), start(bin + 1)));
    return steps({
      edges: bins.slice(0, -1).map((bin) => x[bin.at(-1)]),
      values: bins.map(
        (bin) => Float64Array.from(bin, (row) => y[row]).sort()[Math.floor(level * bin.length)],
      ),
    });
  },
  restore: steps,
};
