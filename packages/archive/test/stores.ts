// Writes Zarr 3 by its specification, in the layouts of dynamical.org's three ensemble archives. The values are simulated.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import Blosc from "numcodecs/blosc";

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
export const FIRST_RUN = Date.UTC(2026, 4, 1);

const BY_LEAD = ["init_time", "lead_time", "ensemble_member", "latitude", "longitude"];
const BY_MEMBER = ["init_time", "ensemble_member", "lead_time", "latitude", "longitude"];

/** The real chunks in space. Fewer leads and members keep the tests quick, and GEFS's leads still span several chunks. */
export const LAYOUTS = {
  "ecmwf-ens": {
    id: "ecmwf-ifs-ens-forecast-15-day-0-25-degree",
    dimensions: BY_LEAD,
    chunk: [32, 32],
    shard: [320, 320],
  },
  "aifs-ens": { id: "ecmwf-aifs-ens-forecast", dimensions: BY_LEAD, chunk: [32, 32], shard: [384, 288] },
  gefs: {
    id: "noaa-gefs-forecast-35-day",
    dimensions: BY_MEMBER,
    chunk: [17, 16],
    shard: [374, 368],
    leadChunk: 4,
  },
};

const FIELDS = {
  precipitation_surface: { short_name: "prate", units: "kg m-2 s-1", step_type: "avg" },
  temperature_2m: { short_name: "2t", units: "degree_Celsius", step_type: "instant" },
  wind_gust_10m: { short_name: "10fg", units: "m s-1", step_type: "max" },
  wind_u_10m: { short_name: "10u", units: "m s-1", step_type: "instant" },
  wind_v_10m: { short_name: "10v", units: "m s-1", step_type: "instant" },
};

export const LEADS = [0, 3, 6, 12, 18, 24, 30, 36, 42, 48];
export const MEMBERS = 3;
const [ROWS, COLUMNS] = [721, 1440];

/** The row and the column of the grid point nearest to a place. */
export const pointOf = ({ latitude, longitude }) => [
  Math.round((90 - latitude) * 4),
  Math.round((longitude + 180) * 4) % COLUMNS,
];

/** A stored number that differs along every dimension, and that float32 holds exactly. */
export function numberAt({ field, run, lead, member, row, column }) {
  const whole =
    1 + ((7 * run + 31 * lead + 131 * member + 17 * row + 3 * column + 59 * field.charCodeAt(5)) % 997);
  return field === "precipitation_surface" ? whole / 2 ** 20 : whole / 32 - 9;
}

const BYTES = { name: "bytes", configuration: { endian: "little" } };
const blosc = (typesize) => ({
  name: "blosc",
  configuration: { typesize, cname: "zstd", clevel: 3, shuffle: "shuffle", blocksize: 0 },
});
const packed = (numbers) => new Blosc(3, "zstd", 1).encode(new Uint8Array(numbers.buffer));

function crc32c(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0x82f63b78 : 0);
  }
  return new Uint8Array(Int32Array.of(~crc).buffer);
}

function arrayMetadata(shape, chunks, dimension_names, data_type, codecs, attributes) {
  return {
    zarr_format: 3,
    node_type: "array",
    shape,
    data_type,
    chunk_grid: { name: "regular", configuration: { chunk_shape: chunks } },
    chunk_key_encoding: { name: "default", configuration: { separator: "/" } },
    fill_value: data_type.startsWith("float") ? "NaN" : 0,
    codecs,
    attributes,
    dimension_names,
  };
}

/** All indices of a shape, with the last running fastest. */
const indicesOf = (shape) =>
  shape.reduce(
    (all, length) => all.flatMap((index) => Array.from({ length }, (_, i) => [...index, i])),
    [[]],
  );

/**
 * Writes a store with the chunks around some `places`. `value` gives each number, and a chunk of NaN alone is left out,
 * as zarr-python leaves it. `ingested` and `expected` give a run's lengths in hours. `change` may alter a field's metadata.
 */
export async function writeStore(folder, options) {
  const {
    layout = "ecmwf-ens",
    places,
    runs = 3,
    first = FIRST_RUN,
    leads = LEADS,
    members = MEMBERS,
  } = options;
  const {
    fields = ["precipitation_surface"],
    value = numberAt,
    ingested = () => Number.NaN,
    change = (own) => own,
  } = options;
  const { expected = () => leads.at(-1), isConsolidated = true } = options;
  const {
    id,
    dimensions,
    chunk,
    shard,
    leadChunk = leads.length,
  } = { ...LAYOUTS[layout], ...options.chunks };
  const save = (key, content) => {
    mkdirSync(dirname(join(folder, key)), { recursive: true });
    writeFileSync(join(folder, key), content);
  };
  const all = {};
  const sequence = (length, at) => Array.from({ length }, (_, i) => at(i));

  const lengthsOf = layout === "gefs" ? ["init_time", "ensemble_member"] : ["init_time"];
  const coordinates = {
    init_time: [
      ["init_time"],
      sequence(runs, (run) => (first + run * DAY) / 1000),
      "seconds since 1970-01-01",
    ],
    lead_time: [["lead_time"], leads.map((hours) => 3600 * hours), "seconds"],
    ensemble_member: [["ensemble_member"], sequence(members, (member) => member), "1"],
    latitude: [["latitude"], sequence(ROWS, (row) => 90 - row / 4), "degree_north"],
    longitude: [["longitude"], sequence(COLUMNS, (column) => column / 4 - 180), "degree_east"],
    expected_forecast_length: [["init_time"], sequence(runs, (run) => 3600 * expected(run)), "seconds"],
    ingested_forecast_length: [
      lengthsOf,
      indicesOf([runs, members].slice(0, lengthsOf.length)).map((index) => 3600 * ingested(...index)),
      "seconds",
    ],
  };
  for (const [name, [names, values, units]] of Object.entries(coordinates)) {
    const shape = names.length > 1 ? [runs, members] : [values.length];
    const isTime = name === "init_time";
    all[name] = arrayMetadata(shape, shape, names, isTime ? "int64" : "float64", [BYTES, blosc(8)], {
      units,
    });
    const numbers = isTime ? BigInt64Array.from(values, BigInt) : Float64Array.from(values);
    save(`${name}/c/${shape.map(() => 0).join("/")}`, await packed(numbers));
  }

  const ordered = (lead, member, space) =>
    dimensions === BY_LEAD ? [1, lead, member, ...space] : [1, member, lead, ...space];
  const inner = ordered(leadChunk, members, chunk);
  const outer = ordered(leadChunk * Math.ceil(leads.length / leadChunk), members, shard);
  const perShard = outer.map((length, i) => length / inner[i]);
  const cells = indicesOf(inner);
  const slots = indicesOf(perShard).map(String);
  const corners = places.flatMap((place) => {
    const [row, column] = pointOf(place);
    return indicesOf([3, 3]).map(([i, j]) => [row + i - 1, (column + j - 1 + COLUMNS) % COLUMNS]);
  });
  const tiles = [
    ...new Map(
      corners
        .map((point) => point.map((index, i) => Math.floor(index / chunk[i])))
        .map((tile) => [String(tile), tile]),
    ).values(),
  ];
  for (const field of fields) {
    const index_codecs = [BYTES, { name: "crc32c" }];
    const configuration = {
      chunk_shape: inner,
      codecs: [BYTES, blosc(4)],
      index_codecs,
      index_location: "end",
    };
    const shape = [runs, ...ordered(leads.length, members, [ROWS, COLUMNS]).slice(1)];
    all[field] = change(
      arrayMetadata(
        shape,
        outer,
        dimensions,
        "float32",
        [{ name: "sharding_indexed", configuration }],
        FIELDS[field],
      ),
    );
    for (let run = options.fromRun ?? 0; run < runs; run++) {
      const shards = new Map();
      for (const [tile, part] of tiles.flatMap((own) =>
        sequence(Math.ceil(leads.length / leadChunk), (i) => [own, i]),
      )) {
        const numbers = Float32Array.from(cells, ([, second, third, y, x]) => {
          const [step, member] = dimensions === BY_LEAD ? [second, third] : [third, second];
          const lead = leads[part * leadChunk + step];
          if (lead === undefined || (lead === 0 && FIELDS[field].step_type !== "instant")) return Number.NaN;
          return value({
            field,
            run,
            lead,
            member,
            row: tile[0] * chunk[0] + y,
            column: tile[1] * chunk[1] + x,
          });
        });
        if (numbers.every(Number.isNaN)) continue;
        const place = [0, ...ordered(part, 0, tile).slice(1)];
        const key = [run, ...place.slice(1).map((index, i) => Math.floor(index / perShard[i + 1]))].join("/");
        const slot = slots.indexOf(String(place.map((index, i) => index % perShard[i])));
        shards.set(key, [...(shards.get(key) ?? []), [slot, await packed(numbers)]]);
      }
      for (const [key, chunks] of shards) {
        const index = new BigInt64Array(2 * slots.length).fill(-1n);
        let offset = 0;
        for (const [slot, bytes] of chunks) {
          index.set([BigInt(offset), BigInt(bytes.length)], 2 * slot);
          offset += bytes.length;
        }
        const indexBytes = new Uint8Array(index.buffer);
        save(
          `${field}/c/${key}`,
          Buffer.concat([...chunks.map(([, bytes]) => bytes), indexBytes, crc32c(indexBytes)]),
        );
      }
    }
  }
  for (const [name, metadata] of Object.entries(all)) save(`${name}/zarr.json`, JSON.stringify(metadata));
  const attributes = { dataset_id: id, attribution: "Simulated data.", license: "CC-BY-4.0" };
  const consolidated_metadata = isConsolidated
    ? { kind: "inline", must_understand: false, metadata: all }
    : undefined;
  save(
    "zarr.json",
    JSON.stringify({ zarr_format: 3, node_type: "group", attributes, consolidated_metadata }),
  );
  return folder;
}

export function toIcechunk(store, repository) {
  const script = fileURLToPath(new URL("to-icechunk.js", import.meta.url));
  execFileSync(process.execPath, ["--no-warnings", script, store, repository]);
  return repository;
}
