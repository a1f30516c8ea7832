import { defineConfig } from "vitepress";

const pages = (links: Readonly<Record<string, string>>) =>
  Object.entries(links).map(([text, link]) => ({ text, link }));

export default defineConfig({
  title: "Tailcast",
  description: "Calibrated forecasts of extremes from ensemble weather forecasts",
  head: [["link", { rel: "icon", type: "image/svg+xml", href: "/favicon.svg" }]],
  markdown: { math: true },
  vite: { worker: { format: "es" } },
  themeConfig: {
    logo: "/favicon.svg",
    outline: [2, 3],
    search: { provider: "local" },
    nav: pages({ Guide: "/start", Playground: "/playground", CLI: "/cli", API: "/api/" }),
    sidebar: [
      {
        text: "Guide",
        items: pages({
          "Five-minute start": "/start",
          "Your own data": "/your-data",
          "What the values mean": "/meaning",
          "Daily use": "/daily-use",
          Promises: "/promises",
          "The morning page": "/morning",
          "From download to forecast": "/download",
          "Grids, sums and areas": "/grids",
          "Choosing a method": "/methods",
          "Options of the methods": "/options",
          Verification: "/verification",
          "When to warn": "/chances",
          "From a program": "/library",
          "From Python and R": "/python-and-r",
          "Writing a plugin": "/plugins",
          "On a cluster": "/cluster",
        }),
      },
      {
        text: "Evidence",
        items: pages({
          "The paper's estimator": "/cst",
          Benchmarks: "/benchmarks",
          "The paper's study": "/paper-study",
          Speed: "/speed",
          "Public data sets": "/data-sets",
        }),
      },
      {
        text: "Reference",
        items: pages({
          "Command line": "/cli",
          API: "/api/",
          "File formats": "/files",
          "Codes of notes and warnings": "/codes",
          "Architecture and contributing": "/contributing",
          "A map of the code": "/code-map",
        }),
      },
    ],
  },
});
