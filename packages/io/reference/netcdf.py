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


# Small files for what times, periods and producers' habits mean. Values count up from 0 in the order of storage.
DAYS_SINCE = "days since 2020-01-01"


def small(name, dimensions, **attributes):
    return create(name, "NETCDF3_CLASSIC", dimensions, **attributes)


def count(file, name, dimensions, start=0, **attributes):
    shape = [len(file.dimensions[dimension]) for dimension in dimensions.split()]
    put(file, name, "f4", dimensions, start + np.arange(np.prod(shape)).reshape(shape), **attributes)


def texts(file, name, dimension, words, **attributes):
    file.createDimension(f"{name}_letters", 8)
    put(file, name, "S1", f"{dimension} {name}_letters", np.array(words, "S8").view("S1").reshape(-1, 8), **attributes)


for name, (lead, lead_units, of_time) in {
    "time-in-doubt": ("lead", "hours", {}),
    "time-timedelta": ("prediction_timedelta", "hours", {}),
    "time-since-forecast": ("tau", "hours since time of forecast", {"standard_name": "time"}),
    "time-described": ("lead", "hours", {"long_name": "initial time of forecast"}),
    "time-standard": ("step", "hours", {"standard_name": "time"}),
}.items():
    with small(name, {"time": 2, lead: 2, "number": 2}) as f:
        put(f, "time", "i4", "time", [0, 1], units=DAYS_SINCE, **of_time)
        put(f, lead, "i4", lead, [24, 48], units=lead_units)
        count(f, "rain", f"time {lead} number")
for name in ["verif-ensemble", "verif-no-ids"]:
    with small(name, {"time": 2, "leadtime": 2, "location": 1, "ensemble_member": 2}) as f:
        put(f, "time", "i4", "time", [1577836800, 1577923200])
        put(f, "leadtime", "f4", "leadtime", [24, 48])
        count(f, "ensemble", "time leadtime location ensemble_member")
        count(f, *(("location", "location") if name == "verif-ensemble" else ("obs", "time leadtime location")))

# As Delft-FEWS writes them: a run starts before it is issued, and positions are given twice.
for name, (issued, variable, dimensions) in {
    "river-early": (1, "Q_fs", "time realization stations"),
    "river-late": (2, "Q_fs", "time realization stations"),
    "river-single": (1, "discharge", "time stations"),
    "river-observed": (None, "Q_m", "time stations"),
}.items():
    with small(name, {"time": 4, "analysis_time": 1, "realization": 2, "stations": 2}) as f:
        put(f, "time", "f8", "time", range(4), units=DAYS_SINCE, standard_name="time")
        if issued:
            put(f, "analysis_time", "f8", "analysis_time", [issued], units=DAYS_SINCE, standard_name="forecast_reference_time")
        for axis, kind in {"lat": "latitude", "lon": "longitude", "y": "latitude", "x": "longitude"}.items():
            count(f, axis, "stations", 50, standard_name=kind)
        count(f, "z", "stations", units="meters")
        texts(f, "station_id", "stations", ["H-01", "H-02"], cf_role="timeseries_id")
        count(f, variable, dimensions, 100, units="m3/s", coordinates="lat lon x y z station_id analysis_time")

# As EUPPBench's reforecasts. Each observation is its valid day's number since 2015, so runs that overlap agree.
RUNS, YEARS = [datetime(2020, 2, 28), datetime(2020, 2, 29)], {17: 2016, 20: 2019}
hindcasts = [[run.replace(year=year, day=run.day if year % 4 == 0 else 28) for year in YEARS.values()] for run in RUNS]
valid_days = np.array([[[(start - datetime(2015, 1, 1)).days + step for step in (1, 2)] for start in run] for run in hindcasts])
for name in ["reforecasts", "reforecasts-dated", "reforecasts-observed", "reforecasts-miscounted", "reforecasts-miscounted-dated"]:
    with small(name, {"time": 2, "year": 2, "step": 2, "number": 2}) as f:
        put(f, "time", "i4", "time", [0, 1], units="days since 2020-02-28")
        put(f, "year", "i4", "year", [0, 3] if "miscounted" in name else list(YEARS))
        put(f, "step", "i4", "step", [24, 48], units="hours")
        put(f, "station_id", "i4", "", 11101)
        if "dated" in name:
            put(f, "valid_time", "i4", "time year step", valid_days, units="days since 2015-01-01")
        if "observed" in name:
            put(f, "altitude", "f4", "", 400)
            put(f, "tp6", "f4", "time year step", valid_days, coordinates="station_id altitude")
        else:
            put(f, "tp6", "f4", "time year step number", np.stack([valid_days] * 2, 3))


def axis_with_bounds(file, name, stamps, starts, length=1):
    put(file, name, "f8", name, stamps, units=DAYS_SINCE, bounds=f"{name}_edges")
    put(file, f"{name}_edges", "f8", f"{name} pair", [[start, start + length] for start in starts])


for name, length in {"bounds": 1, "bounds-unequal": 0.5}.items():
    with small(name, {"time": 3, "obs_time": 4, "pair": 2, "number": 2}) as f:
        axis_with_bounds(f, "time", [2, 3, 4], [1, 2, 3])
        axis_with_bounds(f, "obs_time", range(4), range(4), length)
        count(f, "rain", "time number", units="mm", cell_methods="area: mean time: sum (interval: 1 hour)")
        count(f, "obs", "obs_time", 10, units="mm", cell_methods="obs_time: sum")
for name, length in {"bounds-midday": 1, "bounds-halves": 0.5}.items():
    starts = np.arange(0, 4, length)
    with small(name, {"time": len(starts), "pair": 2}) as f:
        put(f, "time", "f8", "time", starts + length / 2, units=DAYS_SINCE)
        put(f, "time_bnds", "f8", "pair time", [starts + length, starts])
        count(f, "rr", "time", 10, units="mm", cell_methods="time: sum")
with small("bounds-of-lead", {"forecast_period": 2, "pair": 2, "number": 2}) as f:
    put(f, "forecast_reference_time", "f8", "", 0, units=DAYS_SINCE)
    put(f, "forecast_period", "f8", "forecast_period", [0.5, 1.5], units="days", bounds="edges")
    put(f, "edges", "f8", "forecast_period pair", [[0, 1], [1, 2]])
    count(f, "gust", "forecast_period number", cell_methods="forecast_period: maximum")
with small("bounds-broken", {"time": 2, "pair": 2}) as f:
    axis_with_bounds(f, "time", [1, 2], [0, np.nan])
    count(f, "obs", "time")
with small("methods", {"time": 2}) as f:
    put(f, "time", "f8", "time", [0, 0.25], units=DAYS_SINCE)
    for name, attributes in {
        "summed": {"cell_methods": "time: sum (interval: 6 hours)"},
        "sampled": {"cell_methods": "lat: lon: time: mean (interval: 10 minutes)"},
        "lowest": {"cell_methods": "time: minimum"},
        "instant": {"cell_methods": "time: point", "units": "K"},
        "nested": {"cell_methods": "time: maximum within days time: mean over days"},
        "spatial": {"cell_methods": "area: sum"},
        "rain_point": {"cell_methods": "time: point", "units": "mm"},
        "rain_instant": {"GRIB_stepType": "instant", "units": "m"},
        "rain_accum": {"GRIB_stepType": "accum", "units": "m"},
    }.items():
        count(f, name, "time", **attributes)

for name, times in {"cdo": [1, 1, 1, 2, 2, 2], "cdo-by-member": [1, 2] * 3, "cdo-uneven": [1, 1, 1, 2, 2]}.items():
    with small(name, {"time": len(times), "lat": 1, "lon": 1}, CDO="Climate Data Operators") as f:
        put(f, "time", "f8", "time", times, units=DAYS_SINCE)
        count(f, "gust", "time lat lon")
with small("one-case", {"number": 3}) as f:
    put(f, "time", "i4", "", 0, units=DAYS_SINCE, standard_name="forecast_reference_time")
    put(f, "step", "f8", "", 24, units="hours")
    put(f, "latitude", "f8", "", 72)
    put(f, "longitude", "f8", "", -16)
    count(f, "gust", "number", coordinates="time step latitude longitude")
for name, last in {"padded": np.nan, "padded-no-ids": np.nan, "timeless-value": 4}.items():
    with small(name, {"station": 2, "obs": 2}, featureType="timeSeries") as f:
        if name != "padded-no-ids":
            texts(f, "name", "station", ["A", "B"], cf_role="timeseries_id")
        put(f, "time", "f8", "station obs", [[0, 1], [1, np.nan]], units=DAYS_SINCE)
        put(f, "rain", "f4", "station obs", [[1, 2], [3, last]])
with small("versions", {"time": 3, "expver": 2, "latitude": 2}) as f:
    put(f, "time", "i4", "time", range(3), units=DAYS_SINCE)
    put(f, "expver", "i4", "expver", [5, 1])
    put(f, "latitude", "f4", "latitude", [52, 53])
    both = np.ma.masked_less([[[-1, -1], [1, 2]], [[9, 9], [3, 4]], [[5, -1], [-1, -1]]], 0)
    put(f, "tp", "i2", "time expver latitude", both, {"fill_value": -32767}, scale_factor=0.5)
with small("heights", {"time": 2, "height0": 1, "height1": 1}) as f:
    put(f, "time", "f8", "time", [1, 2], units=DAYS_SINCE)
    put(f, "forecast_reference_time", "f8", "", 0, units=DAYS_SINCE)
    for level, field in enumerate(["precipitation_amount", "air_temperature"]):
        put(f, f"height{level}", "f4", f"height{level}", [2 * level], units="m", positive="up")
        count(f, field, f"time height{level}", 5 + level, units=["kg/m^2", "K"][level])
with small("bounds-in-doubt", {"time": 1, "lead": 2, "pair": 2, "number": 2}) as f:
    put(f, "time", "f8", "time", [0], units=DAYS_SINCE)
    put(f, "lead", "f8", "lead", [24, 48], units="hours", bounds="edges")
    put(f, "edges", "f8", "lead pair", [[0, 24], [24, 48]])
    count(f, "rain", "time lead number")

# Totals since the start of a run, of 1, 2 and 3 mm a day: as grib_to_netcdf and cfgrib write them, and with bounds.
for name in ["totals-by-time", "totals-by-step", "totals-bounded"]:
    axis = "time" if name == "totals-by-time" else "step"
    with small(name, {axis: 3, "number": 2, "pair": 2}) as f:
        if axis == "time":
            put(f, "time", "i4", "time", [24, 48, 72], units="hours since 2020-01-01 00:00:00.0", long_name="time")
        else:
            put(f, "time", "i4", "", 0, units=DAYS_SINCE, standard_name="forecast_reference_time")
            put(f, "step", "f8", "step", [24, 48, 72], units="hours")
        if name == "totals-bounded":
            put(f, "step_bnds", "f8", "step pair", [[0, 24], [0, 48], [0, 72]])
        put(f, "tp", "f8", f"{axis} number", [[total] * 2 for total in (0.001, 0.003, 0.006)], units="m", GRIB_stepType="instant")
