import { mkdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { ForecastTable, Station } from "@tailcast/core";
import { distinctFinite, HOUR } from "@tailcast/core/internal";
import { writing } from "@tailcast/io/internal";
import { writeFileAtomic } from "@tailcast/io/node";
import { stridesOf } from "./arrays/stored-array";

/** Few files are quicker to write than one for each run. */
const RUNS_PER_CHUNK = 32;
const SECOND = 1000;

/**
 * Writes daily rain as a Zarr store in dynamical.org's layout. The table must have every lead and station for each run,
 * with its stations in the order of `stations`. The grid is the one that their latitudes and longitudes span.
 */
export async function writeExampleStore(
  folder: string,
  {
    rows,
    members,
    time,
    lead,
    station,
  }: Required<Pick<ForecastTable, "rows" | "members" | "time" | "lead" | "station">>,
  stations: readonly Station[],
): Promise<void> {
  const zarr = await import("zarrita");
  const issued = time.map((valid, row) => valid - lead[row] * HOUR);
  const [issues, leads] = [distinctFinite(issued), distinctFinite(lead)];
  const [latitudes, longitudes] = (["latitude", "longitude"] as const).map((key) =>
    distinctFinite(stations.map((own) => own[key])),
  );
  const shape = [issues.length, leads.length, members.length, latitudes.length, longitudes.length];
  const stride = stridesOf(shape);
  const rates = new Float32Array(shape[0] * stride[0]).fill(Number.NaN);
  for (let row = 0; row < rows; row++) {
    const { latitude, longitude } = stations[station.codes[row]];
    const place = [
      issues.indexOf(issued[row]),
      leads.indexOf(lead[row]),
      0,
      latitudes.indexOf(latitude),
      longitudes.indexOf(longitude),
    ];
    const start = place.reduce((sum, index, i) => sum + index * stride[i], 0);
    for (const [k, amounts] of members.entries())
      rates[start + k * stride[2]] = amounts[row] / ((24 * HOUR) / SECOND);
  }

  const files = new Map<string, Uint8Array>();
  const attribution = "simulated rain, made by Tailcast";
  const root = await zarr.create(zarr.root(files), {
    attributes: { dataset_id: "tailcast-example", attribution, license: "CC0-1.0" },
  });
  const bytes = { name: "bytes", configuration: { endian: "little" } };
  const coordinates = {
    init_time: [issues.map((issue) => issue / SECOND), "seconds since 1970-01-01"],
    lead_time: [leads, "hours"],
    ensemble_member: [[...members.keys()], "1"],
    latitude: [latitudes, "degree_north"],
    longitude: [longitudes, "degree_east"],
  } as const;
  for (const [name, [values, units]] of Object.entries(coordinates)) {
    const size = [values.length];
    const options = {
      shape: size,
      chunkShape: size,
      dimensionNames: [name],
      attributes: { units },
      codecs: [bytes],
    };
    const array = await zarr.create(root.resolve(name), {
      ...options,
      dtype: "float64",
      fillValue: "NaN" as never,
    });
    await zarr.set(array, null, { data: Float64Array.from(values), shape: size, stride: [1] });
  }
  const rain = await zarr.create(root.resolve("precipitation_surface"), {
    shape,
    chunkShape: [RUNS_PER_CHUNK, ...shape.slice(1)],
    dtype: "float32",
    fillValue: "NaN" as never,
    codecs: [bytes],
    dimensionNames: Object.keys(coordinates),
    attributes: { units: "kg m-2 s-1", step_type: "avg", short_name: "prate" },
  });
  await zarr.set(rain, null, { data: rates, shape, stride });

  // The group goes last, since it makes the folder a store.
  for (const [key, content] of [...files].reverse()) {
    const path = join(folder, key);
    await writing(path, () => mkdir(dirname(path), { recursive: true }));
    await writeFileAtomic(path, content);
  }
}
