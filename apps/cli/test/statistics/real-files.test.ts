// The providers' own files of rain, an ensemble's mean and long tables. GRIB is held against ecCodes' tools.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { gribPoints, HAS_ECCODES } from "../../../../packages/grib/test/write-grib";
import { extraction } from "./extraction";

const { run } = extraction();
const { TAILCAST_DATA } = process.env;
const at = (name) => join(TAILCAST_DATA ?? "", "providers", "more", name);

describe.skipIf(!TAILCAST_DATA)("the real file", () => {
  test.skipIf(!HAS_ECCODES).each([
    ["ecmwf-oper-tp-20260716-24h.grib2", 1000],
    ["gep08.t00z.pgrb2a.0p50.f012", 1],
    ["geavg.t06z.pgrb2a.0p50.f006", 1],
  ])("%s has ecCodes' rain at its wettest point", async (name, scale) => {
    const points = gribPoints(at(name), "shortName=tp");
    const [lat, lon, value] = points.reduce((most, point) => (point[2] > most[2] ? point : most));
    const { column } = await run(`extract ${at(name)} --stations w.csv --parameter tp`, {
      "w.csv": `station,lat,lon\nW,${lat},${lon}`,
    });
    expect(value).toBeGreaterThan(0);
    expect(column("m1")).toEqual([expect.closeTo(scale * value, 3)]);
  });

  test.each([
    ["dwd_tageswerte_KL_03987_akt.zip", "--obs LUFTTEMPERATUR_MAXIMUM", "2015-08-03", 32.3],
    ["ghcn-USW00094728-long.csv", "--obs-parameter TMIN", "2014-01-01", -4.3],
  ])("%s with %s has its value of %s", async (name, flags, date, value) => {
    const { rows } = await run(`extract f.csv --observations ${at(name)} ${flags}`, {
      "f.csv": `date,m1 (degC)\n${date},0`,
    });
    expect(rows).toMatchObject([{ obs: String(value), units: "degC" }]);
  });

  test("of MEPS gets a warning unless its totals are named", async () => {
    const command = `extract ${at("meps-totals.csv")} --station SID`;
    expect((await run(command)).warnings).toEqual(["looks-like-totals"]);
    expect((await run(`${command} --running-totals`)).warnings).toEqual([]);
  });
});
