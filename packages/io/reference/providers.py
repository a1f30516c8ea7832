"""Writes providers.json: summaries of providers' real text files and workbooks, as pandas reads them.

Needs pandas and openpyxl, and TAILCAST_DATA. Each entry names a file and the options with which to read it.
"""

import json
import os
from pathlib import Path

import numpy as np
import pandas as pd

FOLDER = Path(os.environ["TAILCAST_DATA"]) / "providers" / "other"


def summary(values):
    """The count, the sum, and a sum weighted by the place, which changes with the order."""
    values = np.asarray(values, dtype=float).ravel()
    places = np.arange(1, len(values) + 1)
    return [int(np.isfinite(values).sum()), round(np.nansum(values), 6), round(np.nansum(values * places), 6)]


def entry(file, options, times, **columns):
    times = pd.DatetimeIndex(pd.to_datetime(times, utc=True))
    first, last = (time.strftime("%Y-%m-%dT%H:%M:%S.000Z") for time in times[[0, -1]])
    columns["hours"] = (times - times[0]) / pd.Timedelta(hours=1)
    summaries = {name: summary(values) for name, values in columns.items()}
    return {"file": file, "options": options, "rows": len(times), "first": first, "last": last, "columns": summaries}


def knmi(file, names):
    lines = (FOLDER / file).read_text().splitlines()
    header = next(i for i, line in enumerate(lines) if line.startswith("# STN,"))
    table = pd.read_csv(FOLDER / file, skiprows=header, skipinitialspace=True)
    times = pd.to_datetime(table["YYYYMMDD"], format="%Y%m%d") + pd.to_timedelta(table.get("HH", 0), unit="h")
    yield entry(file, {}, times, obs=table["RH"].replace(-1, 0) / 10)
    for name in names:
        yield entry(file, {"obs": name}, times, obs=table[name] / 10)


def open_meteo(file, read):
    offset = read(FOLDER / file, nrows=1)["utc_offset_seconds"][0]
    table = read(FOLDER / file, skiprows=3).dropna(axis=1, how="all")
    times = pd.to_datetime(table.pop("time")).dt.round("s") - pd.Timedelta(seconds=offset)
    return entry(file, {}, times, **{name: table[name] for name in table})


def wres(observed_file, forecast_file):
    observed = pd.read_csv(FOLDER / observed_file)
    yield entry(observed_file, {}, observed["value_date"], obs=observed["value"])
    long = pd.read_csv(FOLDER / forecast_file, parse_dates=["start_date", "value_date"])
    wide = long.pivot(index=["start_date", "value_date"], columns="ensemblemember_id", values="value")
    issued, valid = (wide.index.get_level_values(level) for level in (0, 1))
    yield entry(forecast_file, {}, valid, lead=(valid - issued) / pd.Timedelta(hours=1), members=wide.T)


entries = [
    *knmi("etmgeg_392.txt", ["TG", "TX", "TN", "FG", "FXX"]),
    *knmi("uurgeg_260.txt", ["T", "FF", "FX"]),
    open_meteo("open-meteo-52.55N13.41E38m.csv", pd.read_csv),
    open_meteo("open-meteo-52.55N13.41E38m.xlsx", pd.read_excel),
    *wres("DRRC2_QINE_FAKE.csv", "DRRC2_SQIN_ENSEMBLE_FAKE.csv"),
]
Path(__file__).with_suffix(".json").write_text(json.dumps(entries) + "\n")
