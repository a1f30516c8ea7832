const pages = (links: Readonly<Record<string, string>>) =>
  Object.entries(links).map(([text, link]) => ({ text, link }));

/** The guide for the command, in reading order. It is kept short: rules go in the reference, and figures in the evidence. */
export const guide = pages({
  "Five-minute start": "/start",
  "A forecast each morning": "/daily-use",
  "Your own data": "/your-data",
  "Choosing a method": "/methods",
  Verification: "/verification",
  "The morning page": "/morning",
  "Frost and low flow": "/frost",
  "How would it have done?": "/hindcast",
  "How rare is this?": "/return-levels",
});

const packages = pages({
  "evt-tail: extreme values": "/packages/evt-tail",
  "quantreg-local: quantile curves": "/packages/quantreg-local",
  "bandwidth: smoothing": "/packages/bandwidth",
  "verification: scores": "/packages/verification",
  "pointmass: dry days": "/packages/pointmass",
  "cst: extreme quantiles": "/packages/cst",
  "From a program": "/library",
  "Writing a plugin": "/plugins",
  "Index of methods and scores": "/method-index",
});

const reference = pages({
  "Command line": "/cli",
  API: "/api/",
  "File formats and limits": "/files",
  "Units, times and stations": "/meaning",
  "Grids, sums and areas": "/grids",
  "Fetching from archives": "/archives",
  "The morning run": "/run",
  "The steps of auto": "/auto",
  "Places without a gauge": "/places",
  "Several weather models": "/multi-model",
  "The other methods": "/models",
  "Options of the methods": "/options",
  "Forecasts and reports": "/outputs",
  "Rules of scoring": "/scoring",
  "Promises and checks": "/promises",
  "Codes of notes and warnings": "/codes",
  "Threads and clusters": "/cluster",
  "From Python and R": "/python-and-r",
  "Architecture and contributing": "/contributing",
  "A map of the code": "/code-map",
});

const evidence = pages({
  Benchmarks: "/benchmarks",
  "Error rates": "/error-rates",
  "The paper's study": "/paper-study",
  "Speed and scale": "/speed",
  "Public data sets": "/data-sets",
});

export const sidebar = [
  { text: "Guide", items: guide },
  { text: "Packages", items: packages },
  { text: "Reference", items: reference },
  { text: "Evidence", items: evidence },
];

/** The top bar leads to the first page of each part, and stays lit on all of its pages. */
export const nav = [
  ...sidebar.map(({ text, items }) => ({
    text,
    link: items[0].link,
    activeMatch: `^(${items.map(({ link }) => link).join("|")})`,
  })),
  { text: "Playground", link: "/playground" },
];
