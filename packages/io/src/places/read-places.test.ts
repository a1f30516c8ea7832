import { expect, test } from "vitest";
import { Remarks } from "../raw/remarks";
import { readAreas, readStations } from "./read-places";

const source = (text) => ({ name: "s.csv", bytes: Buffer.from(text) });

test.each([
  "station,lat,lon\n007,52.1,-5.25\n",
  "name;Longitude;Latitude;id\nDe Bilt;-5,25;52,1;007\n",
  "# gauges\nSTN\tlat (deg)\tlon (deg)\talt (ft)\n007\t52.1\t-5.25\t2\n",
])("readStations(%j) keeps the id as it is spelled", async (text) => {
  expect(await readStations(source(text), {}, new Remarks())).toEqual([
    { id: "007", latitude: 52.1, longitude: -5.25 },
  ]);
});

test.each(["height", "Elevation (m)", "alt_m"])(
  "readStations takes heights from the column %s",
  async (name) => {
    const remarks = new Remarks();
    const rows = ["A,1,2,-4.5", "B,1,3,", "C,1,4,NA", "D,1,5,-9999", "E,1,6,high", "F,1,7,3580"];
    const stations = await readStations(source([`station,lat,lon,${name}`, ...rows].join("\n")), {}, remarks);
    expect(stations.map(({ height }) => height)).toEqual([
      -4.5,
      undefined,
      undefined,
      undefined,
      undefined,
      3580,
    ]);
    expect(remarks.all).toMatchObject([{ code: "height-unknown", severity: "warning", values: { rows: 2 } }]);
    expect(remarks.all[0].text).toMatch(/s.csv, line 5, column .*"-9999"/);
  },
);

test.each([
  [
    "station,x,y\nA,1,2\n",
    /s.csv has no column "lat", only station, x, y; give it the columns station, lat, lon/,
  ],
  ["station,lat,lon\nA,1,2\nB,,2\n", /s.csv, line 3, column "lat": it has no value/],
  ["station,lat,lon\nA,1,2\nB,52N,2\n", /line 3, column "lat": "52N" is not a number/],
  ["station,lat,lon\nA,1,2\nB,455000,2\n", /line 3: the latitude 455000 is not from -90 to 90/],
  ["station,lat,lon\nA,1,2\nB,1,-999\n", /line 3: the longitude -999/],
  ["station,lat,lon\n071,1,2\n71,3,4\n", /line 3: station "71" is listed twice/],
  ["station,lat,lon\n", /s.csv/],
])("readStations(%j) is refused", async (text, message) => {
  await expect(readStations(source(text), {}, new Remarks())).rejects.toThrow(message);
});

test.each([
  ["station,area\nA,North\nB,NORTH\nB,01\n", [1, 1, 1]],
  ["station,name,area,dyke\nA,x,North,none\nB,y,North,3\nB,z,01,4\n", [1, 1, 1]],
  ["station,area,weight\nA,North,0.5\nB,North,0\nB,01,2\n", [0.5, 0, 2]],
])("readAreas(%j) gives each row its weight", async (text, weights) => {
  expect(await readAreas(source(text), {}, new Remarks())).toEqual(
    [
      ["A", "North"],
      ["B", "North"],
      ["B", "01"],
    ].map(([station, area], i) => ({ station, area, weight: weights[i] })),
  );
});

test.each([
  ["station,area,weight\nA,x,1\nB,x,\n", /line 3, column "weight": it has no value/],
  ["station,area,weight\nA,x y,\nB,x,1\nC,x,1\n", /line 2, column "weight": it has no value/],
  ["station,area,weight\nA,x,0\n", /line 2: all weights of "x" are 0/],
  ["station,lat,lon\nA,1,2\n", /has no column "area"/],
])("readAreas(%j) is refused", async (text, message) => {
  await expect(readAreas(source(text), {}, new Remarks())).rejects.toThrow(message);
});

test("lines that were skipped are noted", async () => {
  const remarks = new Remarks();
  await readStations(source("Our gauges\n\nstation,lat,lon\nA,1,2\n"), {}, remarks);
  expect(remarks.all).toMatchObject([{ code: "rows-skipped", values: { file: "s.csv" } }]);
});
