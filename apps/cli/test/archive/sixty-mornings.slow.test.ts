// Sixty mornings from an archive that grows by a run a day. It is filled with the real runs of airports.csv.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { setting } from "../../../../packages/archive/test/setting";
import { DAY, HOUR, pointOf, writeStore } from "../../../../packages/archive/test/stores";
import { records, workspace } from "../run";
import { start } from "./processes";

const { server, path: served } = await setting();
const { folder, path, succeed } = workspace();

const STATIONS = [
  { id: "Brussels", latitude: 50.9, longitude: 4.48 },
  { id: "London", latitude: 51.48, longitude: -0.45 },
];
/** The file's days end at 06 UTC. The store's first step makes up the six hours before them. */
const LEADS = [0, 6, 30, 54, 78, 102, 126];
const FIRST = Date.UTC(2015, 0, 1);
const FIRST_MORNING = (Date.UTC(2016, 1, 15) - FIRST) / DAY;

/** What goes wrong, by the number of the morning. */
const [LATE, MISSING_LEAD, FULL_DISK, VERY_LATE, GAUGE_DIES, GAUGE_IS_BACK] = [7, 13, 20, 25, 40, 46];
const TROUBLE = {
  [LATE]: ["doubtful", "run-late"],
  [MISSING_LEAD]: ["doubtful", "latest-run-incomplete"],
  [FULL_DISK]: ["failed", "morning-failed"],
  [VERY_LATE]: ["doubtful", "run-late"],
  [VERY_LATE + 1]: ["failed", "morning-failed"],
  ...Object.fromEntries([2, 3, 4, 5].map((days) => [GAUGE_DIES + days, ["doubtful", "gauge-silent"]])),
};
const iso = (time) => new Date(time).toISOString().replace(".000", "");

test.skipIf(!process.env.TAILCAST_DATA)(
  "latest/ is never old or partial, and each forecast is that of fit and predict",
  async () => {
    const rows = records(readFileSync(join(process.env.TAILCAST_DATA, "airports.csv"), "utf8"));
    const endOf = ({ date }) => Date.parse(date) + 6 * HOUR;
    const byCase = new Map(
      rows.map((row) => [`${row.station} ${(endOf(row) - row.lead * HOUR - FIRST) / DAY} ${row.lead}`, row]),
    );
    const names = new Map(STATIONS.map((station) => [String(pointOf(station)), station.id]));
    const rate = ({ run, lead, member, row, column }) => {
      const name = names.get(`${row},${column}`);
      if (!name) return Number.NaN;
      return lead === 6 ? 0 : byCase.get(`${name} ${run} ${lead}`)?.[`m${member + 1}`] / 86_400;
    };
    const publishUpTo = (last, fromRun, value = rate) =>
      writeStore(served("store"), {
        places: STATIONS,
        first: FIRST,
        runs: last + 1,
        fromRun,
        leads: LEADS,
        members: 51,
        value,
        chunks: { chunk: [2, 2], shard: [20, 20] },
      });

    writeFileSync(
      path("stations.csv"),
      `station,lat,lon\n${STATIONS.map((own) => Object.values(own)).join("\n")}\n`,
    );
    writeFileSync(path("levels.csv"), "station,amount,label\n*,10,yellow\n*,25,orange\n");
    writeFileSync(
      path("tailcast.yaml"),
      `source: ${server.url}/store\nstations: stations.csv\nobservations: gauges.csv\nthresholds: levels.csv\nperiod: 24h\nmax-age: 36h\nrefit-every: 30d\nout: forecasts\nnotify: [cat]\nquiet: true\n`,
    );
    await publishUpTo(FIRST_MORNING - 1, 0);
    const models = new Set();
    let goodMornings = 0;

    for (let morning = 0; morning < 60; morning++) {
      const run = FIRST_MORNING + morning;
      const [today, now] = [FIRST + run * DAY, FIRST + run * DAY + 9 * HOUR];
      const isLate = [LATE, VERY_LATE, VERY_LATE + 1].includes(morning);
      const isGap = (cell) => morning === MISSING_LEAD && cell.run === run && cell.lead === 54;
      if (!isLate) await publishUpTo(run, run - 2, (cell) => (isGap(cell) ? Number.NaN : rate(cell)));
      const isDead = (row) =>
        row.station === "London" &&
        morning < GAUGE_IS_BACK &&
        endOf(row) > FIRST + (FIRST_MORNING + GAUGE_DIES) * DAY;
      const observed = rows.filter((row) => row.lead === "30" && endOf(row) <= now && !isDead(row));
      writeFileSync(
        path("gauges.csv"),
        `time,station,rain (mm)\n${observed.map((row) => `${iso(endOf(row))},${row.station},${row.obs}\n`).join("")}`,
      );

      // With this limit, no byte can be written to any file.
      const { status, stdout, stderr } = await start(
        folder,
        ["run", "--now", iso(now)],
        morning === FULL_DISK ? "ulimit -f 0" : ":",
      ).ended;
      const told = JSON.parse(stdout.slice(0, stdout.lastIndexOf("}") + 1));
      const what = `morning ${morning}: ${stderr}`;
      const latest = (name) => readFileSync(path(`forecasts/latest/${name}`), "utf8");
      expect([status, told.made], what).toEqual([{ ok: 0, doubtful: 3, failed: 1 }[told.status], iso(now)]);
      if (TROUBLE[morning]) expect([told.status, told.remarks[0].code], what).toEqual(TROUBLE[morning]);
      // The weather may bring marks of its own.
      else
        expect(
          told.remarks.filter(
            ({ severity, code }) =>
              severity !== "note" && !/^(extrapolated|below-ensemble|latest-error-left-out)$/.test(code),
          ),
          what,
        ).toEqual([]);

      if (morning === FULL_DISK) expect(readdirSync(path("forecasts/latest")), what).toEqual([]);
      else expect(JSON.parse(latest("summary.json")), what).toEqual(told);
      if (told.status === "failed") {
        expect([told.risks, existsSync(path("forecasts/latest/forecast.csv"))], what).toEqual([[], false]);
        if (morning !== FULL_DISK) expect(latest("morning.html")).toMatch(/There is no forecast.*57 h old/s);
        continue;
      }
      const isOld = isLate || morning === MISSING_LEAD;
      expect(told.issued, what).toBe(iso(isOld ? today - DAY : today));
      if (isOld)
        expect(latest("morning.html")).toMatch(/Reasons for doubt.*(no new run has come|is incomplete)/s);

      // Reading all runs takes a second, so most mornings are checked with the last ten.
      const lastTen = readdirSync(path("forecasts/runs"))
        .slice(-10)
        .map((name) => `forecasts/runs/${name}`);
      const reading = [
        ...(morning % 15 === 0 ? ["forecasts/runs"] : lastTen),
        "--observations",
        "gauges.csv",
      ];
      if (!models.has(told.model))
        await succeed(
          "fit",
          ...reading,
          "--stations",
          "stations.csv",
          "--period",
          "24h",
          "--to",
          iso(now),
          "--out",
          "by-hand.json",
        );
      models.add(told.model);
      const byHand = await succeed(
        "predict",
        "by-hand.json",
        ...reading,
        "--thresholds",
        "levels.csv",
        "--latest",
      );
      expect(latest("forecast.csv"), what).toBe(byHand);
      const forecasts = records(byHand);
      expect(forecasts.map(({ lead }) => Number(lead))).toEqual([...LEADS.slice(2), ...LEADS.slice(2)]);
      const highest = ({ station, label }) =>
        Math.max(...forecasts.filter((row) => row.station === station).map((row) => row[`exceed_${label}`]));
      expect(told.risks.map(({ chance }) => chance)).toEqual(told.risks.map(highest).sort((a, b) => b - a));
      expect(told.risks).toHaveLength(4);
      goodMornings += told.status === "ok";
    }

    expect([...models].map((name) => name.slice(0, 17))).toEqual(["models/2016-02-15", "models/2016-03-16"]);
    expect(goodMornings).toBeGreaterThan(40);
    // All but the morning of the full disk.
    expect(readdirSync(path("forecasts/mornings"))).toHaveLength(59);
    expect(JSON.parse(readFileSync(path("forecasts/verification.json"), "utf8")).rows).toBeGreaterThan(450);
  },
);
