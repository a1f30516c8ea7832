"""Writes one simulated data set as NetCDF in many layouts, to netcdf/, and as rows, to netcdf.json.

Run with a Python that has netCDF4 and numpy: python3 netcdf.py
"""
import json
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
from netCDF4 import Dataset

HERE = Path(__file__).parent
(HERE / "netcdf").mkdir(exist_ok=True)
DAYS, LEADS, STATIONS, MEMBERS = 5, np.array([24, 48]), ["007", "Tromsø", "De Bilt"], 3
START = datetime(2020, 2, 27, 6)
ISSUED = np.arange(DAYS)
random = np.random.default_rng(1)
observed = np.ma.array(np.round(random.gamma(0.5, 6, (DAYS + 2, 3)), 1))  # by valid day and station
observed[3, 1] = np.ma.masked
obs = np.ma.stack([observed[1:-1], observed[2:]], 1)  # by issue day, lead and station
rain = np.ma.array(np.round(random.gamma(0.5, 6, (DAYS, 2, 3, MEMBERS)), 1))
rain[0, 0, 0, 0], rain[1, 0, 2, 1] = 0, np.ma.masked
cape = np.round(random.gamma(2, 100, obs.shape))
rows = [
    [f"{START + timedelta(days=d, hours=int(lead)):%Y-%m-%dT%H:%M:%S}Z", int(lead), station, obs.tolist()[d][l][s], *rain[d, l, s].tolist()]
    for d in range(DAYS) for l, lead in enumerate(LEADS) for s, station in enumerate(STATIONS)
]
(HERE / "netcdf.json").write_text(json.dumps({"rows": rows, "cape": cape.ravel().tolist()}, ensure_ascii=False) + "\n")


def create(name, form, dimensions, **attributes):
    file = Dataset(HERE / "netcdf" / f"{name}.nc", "w", format=form)
    file.setncatts({"title": "Simulated rain", **attributes})
    for dimension, length in dimensions.items():
        file.createDimension(dimension, length)
    return file


def put(file, name, kind, dimensions, values=None, storage={}, **attributes):
    variable = file.createVariable(name, kind, dimensions.split(), **storage)
    variable.setncatts(attributes)
    if values is not None:
        variable[...] = values


def characters(file, name="station_id"):
    file.createDimension("letters", 9)
    letters = np.array([s.encode() for s in STATIONS], "S9").view("S1").reshape(3, 9)
    put(file, name, "S1", "station letters", letters, cf_role="timeseries_id")


def series(name, form="NETCDF3_CLASSIC", units="days since 2020-02-28 06:00", times=ISSUED, **attributes):
    """The first lead, on an unlimited axis of valid times."""
    file = create(name, form, {"time": None, "station": 3, "number": MEMBERS})
    put(file, "time", "f8", "time", times, units=units, **attributes)
    characters(file)
    return file


for name, form in {"classic": "NETCDF3_CLASSIC", "offset64": "NETCDF3_64BIT_OFFSET", "characters4": "NETCDF4_CLASSIC"}.items():
    with create(name, form, {"time": None, "step": 2, "station": 3, "realization": MEMBERS}) as f:
        put(f, "time", "f8", "time", ISSUED * 24, units="hours since 2020-2-27 00:30 -5:30", standard_name="forecast_reference_time")
        put(f, "step", "i2", "step", LEADS * 60, units="minutes", standard_name="forecast_period")
        characters(f, "station")
        put(f, "flag", "i1", "time station", np.full((DAYS, 3), -3))
        put(f, "rain", "i2", "time realization station step", rain.transpose(0, 3, 2, 1), {"fill_value": -1}, units="mm", scale_factor=np.float32(0.1), add_offset=np.float32(20))
        put(f, "obs", "f4", "time step station", obs, units="kg m-2")
        put(f, "cape", "f4", "time station step", cape.transpose(0, 2, 1))

with create("xarray", "NETCDF4", {"number": MEMBERS, "station": 3, "step": 2, "time": DAYS, "height": 1}) as f:
    put(f, "number", "i8", "number", [1, 2, 3])
    put(f, "station", str, "station", np.array(STATIONS, object))
    put(f, "time", "i8", "time", ISSUED, units="days since 2020-02-27T06:00:00", calendar="proleptic_gregorian")
    put(f, "step", "i8", "step", LEADS * 3600 * 10**9, units="nanoseconds")
    put(f, "height", "f8", "height", [2])
    packed = {"zlib": True, "shuffle": True, "fletcher32": True, "chunksizes": (2, 2, 1, 1, 3), "fill_value": np.nan, "endian": "big"}
    put(f, "rain", ">f4", "number station height step time", rain.transpose(3, 2, 1, 0)[:, :, None], packed, units="mm")
    put(f, "obs", ">f8", "station time step", obs.transpose(2, 0, 1), {"endian": "big"}, missing_value=-5.0)

with create("own-axis", "NETCDF3_CLASSIC", {"reftime": DAYS, "lead": 2, "station": 3, "member": MEMBERS, "time": DAYS + 2}) as f:
    put(f, "reftime", "i4", "reftime", ISSUED, units="days since 2020-02-27 06:00Z")
    put(f, "lead", "f4", "lead", LEADS / 24, units="days")
    put(f, "time", "i4", "time", np.arange(DAYS + 2), units="days since 2020-02-27 06:00")
    characters(f)
    put(f, "rain", "f8", "reftime lead station member", rain)
    put(f, "rain_obs", "f4", "station time", observed.filled(5000).T, valid_range=np.float32([0, 1000]))

with create("broadcast", "NETCDF3_CLASSIC", {"time": DAYS + 2, "lead": 2, "station": 3, "ensemble": MEMBERS}) as f:
    put(f, "time", "i4", "time", np.arange(DAYS + 2), units="days since 2020-02-27 06:00", standard_name="time")
    put(f, "lead", "i4", "lead", LEADS, units="h")
    characters(f)
    by_valid = np.ma.masked_all((DAYS + 2, 2, 3, MEMBERS))
    by_valid[1:-1, 0], by_valid[2:, 1] = rain[:, 0], rain[:, 1]
    put(f, "rain", "f4", "time lead station ensemble", by_valid.filled(0) + np.where(by_valid.mask, np.nan, 0))
    put(f, "obs", "f4", "time station", observed)

with create("verif", "NETCDF3_CLASSIC", {"time": None, "leadtime": 2, "location": 3, "ensemble_member": MEMBERS, "quantile": 2}, Conventions="verif_1.0.0", units="mm") as f:
    put(f, "time", "i4", "time", (START - datetime(1970, 1, 1)).total_seconds() + 86400 * ISSUED)
    put(f, "leadtime", "f4", "leadtime", LEADS)
    put(f, "location", "i4", "location", [7, 8, 9])
    put(f, "quantile", "f4", "quantile", [0.1, 0.99])
    put(f, "obs", "f4", "time leadtime location", obs.filled(-999))
    put(f, "pit", "f4", "time leadtime location", np.zeros(obs.shape))
    put(f, "ensemble", "f4", "time leadtime location ensemble_member", rain.filled(np.nan))
    put(f, "x", "f4", "time leadtime location quantile", np.stack([rain.min(3), rain.max(3)], 3))

with series("observations") as f:
    put(f, "precipitation", "f4", "time station", obs[:, 0])
with series("forecasts") as f:
    put(f, "forecast_period", "i4", "", 1, units="days")
    put(f, "rain", "f4", "time station number", rain[:, 0])
with series("unwritten", "NETCDF4") as f:
    put(f, "rain", "f4", "time station number", rain[:, 0])
    put(f, "obs", "f4", "time station")
    f["obs"][:2] = obs[:2, 0]
with series("several") as f:
    for name, factor in {"snow": 0, "rain": 1}.items():
        put(f, name, "f4", "time station number", factor * rain[:, 0])
        put(f, f"{name}_obs", "f4", "time station", factor * obs[:, 0])
with series("calendar", calendar="360_day") as f:
    put(f, "obs", "f4", "time station", obs[:, 0])
with series("levels") as f:
    f.createDimension("level", 2)
    put(f, "rain", "f4", "time level station number", rain)
with series("cdf5", "NETCDF3_64BIT_DATA"):
    pass
with create("one-record", "NETCDF3_CLASSIC", {"case": None}) as f:
    put(f, "obs", "i1", "case", np.int8([1, -56, -1, 4, 5]), {"fill_value": -1})
    f["obs"].setncattr("_Unsigned", "true")
with create("one-member", "NETCDF3_CLASSIC", {"case": DAYS, "member": 1}) as f:
    put(f, "rain", "f4", "case member", rain[:, 0, 0, :1])
with create("grid", "NETCDF3_CLASSIC", {"lon": 3, "lat": 2, "member": MEMBERS}) as f:
    put(f, "lat", "f4", "lat", [-0.1, 52.1])
    put(f, "lon", "f4", "lon", [-1.5, 0, 5.2])
    put(f, "time", "i4", "", 6, units="hours since 2020-02-28")
    put(f, "reftime", "i4", "", 6, units="hours since 2020-02-27")
    put(f, "rain", "f4", "lat lon member", rain[0])

for name, (times, members) in {"many-rows": (2**31, 51), "many-members": (5, 10**6), "hollow": (10**6, 100)}.items():
    with create(name, "NETCDF4", {"time": times, "member": members}) as f:
        put(f, "rain", "f4", "time member", storage={"zlib": True})
with create("groups", "NETCDF4", {}) as f:
    f.createGroup("forecast")
