"""Writes one simulated table to parquet/, in the codecs and types of several writers.

Run it in this folder. It needs duckdb, pandas, pyarrow, polars and fastparquet.
"""

import datetime

import duckdb
import pandas as pd
import polars as pl
import pyarrow as pa

# fastparquet cannot write pandas' own type for text.
pd.options.future.infer_string = False

rain = pd.DataFrame({
    "date": [datetime.date(2021, 6, day) for day in (1, 2, 3)],
    "station": ["007", "'=Tromsø", "007"],
    "lead": [24, 48, 24],
    "obs": [0.1, None, 12.4],
    "m1": [1.5, 0.0, 6.7],
    "m2": [0.3, None, 9.8],
})


def path(name):
    return f"parquet/{name}.parquet"


def with_duckdb(name, columns="*", options="COMPRESSION snappy"):
    duckdb.sql(f"COPY (SELECT {columns} FROM rain) TO '{path(name)}' (FORMAT parquet, {options})")


def with_spans(dtype):
    spans = pd.to_timedelta(rain.lead, unit="h").astype(dtype)
    return rain.assign(date=rain.date.astype("datetime64[ns]"), lead=spans)


for codec in ["snappy", "gzip", "zstd", "brotli", "lz4_raw"]:
    with_duckdb(codec, options=f"COMPRESSION {codec}")
with_duckdb(
    "types",
    "date::TIMESTAMP_NS AS date, station, lead, obs::DECIMAL(5, 1) AS obs, m1::FLOAT AS m1, m2::FLOAT AS m2",
    "PARQUET_VERSION v2",
)

# Leads as time spans. An index with gaps is stored as a column.
with_spans("timedelta64[s]").set_axis([0, 2, 7]).to_parquet(path("pandas-s"))
with_spans("timedelta64[ns]").to_parquet(path("pandas-ns"))
with_spans(pd.ArrowDtype(pa.duration("us"))).to_parquet(path("pandas-arrow-us"))
pl.from_pandas(with_spans("timedelta64[ms]")).write_parquet(path("polars-ms"))
with_spans("timedelta64[ns]").to_parquet(path("fastparquet"), engine="fastparquet")

# The time of day in a column of its own.
clocks = [datetime.time(6), datetime.time(18, 30), datetime.time(0)]
for unit, kind in [("ms", pa.time32), ("us", pa.time64), ("ns", pa.time64)]:
    rain.assign(time=pd.array(clocks, dtype=pd.ArrowDtype(kind(unit)))).to_parquet(path(f"clock-{unit}"))

# One file of a table that is partitioned by station and lead.
rain.head(1).drop(columns=["station", "lead"]).to_parquet(path("partition"))

# Files that are refused.
with_duckdb("list", "date, obs, [m1, m2] AS members")
with_duckdb("infinite", "date, obs, 'inf'::DOUBLE AS m1")
with_duckdb("interval", "* REPLACE (to_hours(lead) AS lead)")
rain.assign(date=pd.to_datetime(rain.date).dt.to_period("D")).to_parquet(path("period"))
