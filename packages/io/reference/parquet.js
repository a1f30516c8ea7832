// Writes one simulated table as Parquet with DuckDB, in several codecs and types, to parquet/.
// Run it in this folder, where @duckdb/node-api can be imported: node parquet.js
import { DuckDBInstance } from "@duckdb/node-api";

const database = await (await DuckDBInstance.create()).connect();
await database.run(`
  CREATE TABLE rain AS SELECT * FROM (VALUES
    (DATE '2021-06-01', '007', 24, 0.1, 1.5, 0.3),
    (DATE '2021-06-02', '''=Tromsø', 48, NULL, 0.0, NULL),
    (DATE '2021-06-03', '007', 24, 12.4, 6.7, 9.8)
  ) AS rows(date, station, lead, obs, m1, m2)`);

const PLAIN = "SELECT date, station, lead, obs::DOUBLE AS obs, m1::DOUBLE AS m1, m2::DOUBLE AS m2 FROM rain";
const FILES = [
  ...["snappy", "gzip", "zstd", "brotli", "lz4_raw"].map((codec) => [codec, PLAIN, `COMPRESSION ${codec}`]),
  [
    "types",
    "SELECT date::TIMESTAMP_NS AS date, station, lead::BIGINT AS lead, obs::DECIMAL(5, 1) AS obs, m1::FLOAT AS m1, m2::FLOAT AS m2 FROM rain",
    "PARQUET_VERSION v2",
  ],
  [
    "timedelta",
    `SELECT * REPLACE (lead::BIGINT * 3600000000000 AS lead), 0 AS __index_level_0__ FROM (${PLAIN})`,
    `KV_METADATA {pandas: '{"columns": [{"field_name": "lead", "numpy_type": "timedelta64[ns]"}]}'}`,
  ],
  ["list", "SELECT date, obs, [m1, m2] AS members FROM rain", "COMPRESSION snappy"],
  ["infinite", "SELECT date, obs, 'inf'::DOUBLE AS m1 FROM rain", "COMPRESSION snappy"],
];
for (const [name, query, options] of FILES)
  await database.run(`COPY (${query}) TO 'parquet/${name}.parquet' (FORMAT parquet, ${options})`);
