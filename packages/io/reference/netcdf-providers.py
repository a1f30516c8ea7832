"""Sums up how xarray reads providers' NetCDF files, in netcdf-providers.json. The files themselves are not kept here.

Run with a Python that has xarray and netCDF4: TAILCAST_DATA=/path/to/data python3 netcdf-providers.py
"""
import json
import os
from pathlib import Path

import numpy as np
import xarray as xr

PROVIDERS = Path(os.environ["TAILCAST_DATA"]) / "providers"


def sums(values):
    """The count and sum of the values that are present, and a sum weighted by place, which tells their order."""
    values = np.asarray(values, float).ravel()
    return {
        "count": int(np.isfinite(values).sum()),
        "sum": float(np.nansum(values)),
        "weighted": float(np.nansum(values * np.arange(1, values.size + 1))),
    }


def summary(path):
    data = xr.open_dataset(path)
    issued = next((data[name].values.ravel()[0] for name in ["analysis_time", "forecast_reference_time"] if name in data), None)
    if issued is not None:
        data = data.sel(time=data.time >= issued)
    if "station_id" in data:
        stations = [name.decode().strip() for name in data.station_id.values]
    else:
        stations = [f"{lat:g}N {lon:g}E" for lat, lon in zip(data.latitude.values.ravel(), data.longitude.values.ravel())]
    times = np.repeat(data.time.values, len(stations))
    hour = np.timedelta64(1, "h")
    return {
        "file": path.relative_to(PROVIDERS).as_posix(),
        "rows": len(times),
        "period": [f"{np.datetime_as_string(time, 'ms')}Z" for time in times[[0, -1]]],
        "stations": {"count": len(stations), "first": stations[0], "last": stations[-1]},
        "hours": sums((times - times[0]) / hour),
        "leads": None if issued is None else sums((times - issued) / hour),
        # Member by member, and within each by time and then by station.
        "variables": {
            name: sums(values.transpose("realization", "time", ..., missing_dims="ignore"))
            for name, values in data.data_vars.items()
            if "time" in values.dims
        },
    }


paths = sorted(path for folder in ["fews", "other"] for path in (PROVIDERS / folder).glob("*.nc"))
Path(__file__).with_suffix(".json").write_text(json.dumps([summary(path) for path in paths], indent=2) + "\n")
