"""Writes one simulated data set in every form that Tailcast reads.

Run from this folder with Debian's python3-netcdf4 and python3-openpyxl: /usr/bin/python3 make.py
"""
import datetime as dt
import gzip

import netCDF4
import numpy as np
import openpyxl

rng = np.random.default_rng(1)
DAYS = [dt.datetime(2021, 1, 10) + dt.timedelta(days=i) for i in range(40)]
STATIONS, LEADS, SIZE = [1, 2], [24, 48], 3
signal = rng.exponential(3, (len(DAYS), 2)) * (rng.random((len(DAYS), 2)) < 0.8)
obs = np.round(signal * rng.exponential(1, signal.shape), 1)
members = np.round(signal[:, :, None, None] * rng.uniform(0.5, 1.5, (len(DAYS), 2, 2, SIZE)), 2)
rows = [(day, s, lead, obs[t, i], members[t, i, j])
        for t, day in enumerate(DAYS) for i, s in enumerate(STATIONS) for j, lead in enumerate(LEADS)]
issue = lambda day, lead: day - dt.timedelta(hours=lead)


def text(lines, sep=",", end="\n"):
    return "".join(sep.join(map(str, line)) + end for line in lines)


def save(name, content):
    open(name, "wb").write(content if isinstance(content, bytes) else content.encode())


header = ["date", "station", "lead", "obs", "CTR", "P1", "P2"]
wide = [header] + [[f"{d:%Y-%m-%d}", s, lead, y, *m] for d, s, lead, y, m in rows]
save("wide.csv", text(wide))
save("wide.csv.gz", gzip.compress(text(wide).encode(), mtime=0))
save("first.csv", text(wide[:70]))
save("second.csv", text(wide[:1] + wide[70:]))
european = text([[name.upper() for name in header]] + [[f"{d:%d-%m-%Y}", s, f"PT{lead}H", y, *m] for d, s, lead, y, m in rows], ";", "\r\n")
save("european.csv", ("Simulierter Niederschlag für zwei Orte\r\n\r\n" + european.replace(".", ",")).encode("cp1252"))
save("utf16.txt", text([header] + [[f"{d:%m/%d/%Y}", s, f"{lead}h", y, *m] for d, s, lead, y, m in rows], "\t").encode("utf-16"))
save("long.csv", text([["", "init_time", "step", "station", "number", "tp (m)"]] + [
    [r * SIZE + k, f"{issue(d, lead):%Y-%m-%d %H:%M:%S}", f"{lead // 24} days", s, k, f"{m[k] / 1000:.5f}"]
    for r, (d, s, lead, y, m) in enumerate(rows) for k in range(SIZE)]))
save("observations.csv", text([["time", "station", "rain (mm)"]] + [
    [int(d.replace(tzinfo=dt.timezone.utc).timestamp()), s, y] for d, s, lead, y, m in rows if lead == 24]))
save("verif.txt", "# variable: simulated rain\n# units: mm\n" + text([["date", "leadtime", "location", "obs", "e0", "e1", "e2"]] + [
    [f"{issue(d, lead):%Y%m%d}", lead, s, y, *m] for d, s, lead, y, m in rows], " "))
save("open-meteo.csv", text(
    [["location_id", "latitude", "longitude", "elevation", "utc_offset_seconds", "timezone", "timezone_abbreviation"]]
    + [[s, 50 + s, 5, 10, 0, "GMT", "GMT"] for s in STATIONS] + [[]]
    + [["location_id", "time"] + [f"precipitation_sum{suffix} (mm)" for suffix in ["", "_member01", "_member02"]]]
    + [[s, f"{d:%Y-%m-%d}", *m] for d, s, lead, y, m in rows if lead == 24]))
save("knmi.txt", "Simulated values in the layout of a KNMI daily file.\n\nRH = daily amount, in 0.1 mm\n\n# STN,YYYYMMDD,   TG,   RH\n\n" + "".join(
    f"{s:5d},{d:%Y%m%d},     ,{round(10 * y) or -(d.day % 2):5d}\n" for d, s, lead, y, m in rows if lead == 24))

book = openpyxl.Workbook()
for line in [["Simulated rain"], [], header] + [[d, s, lead, y, *m] for d, s, lead, y, m in rows]:
    book.active.append(line)
book.save("wide.xlsx")


def netcdf(name, kind, sizes, variables, **attributes):
    with netCDF4.Dataset(name, "w", format=kind) as file:
        file.setncatts(attributes)
        for dimension, size in sizes.items():
            file.createDimension(dimension, size)
        for key, (dtype, dimensions, values, own) in variables.items():
            variable = file.createVariable(key, dtype, dimensions, zlib=kind == "NETCDF4" and len(dimensions) > 1)
            variable.setncatts(own)
            variable[:] = values


for name, kind in [("cf3.nc", "NETCDF3_CLASSIC"), ("cf4.nc", "NETCDF4")]:
    netcdf(name, kind, {"realization": SIZE, "station": 2, "time": len(DAYS), "step": 2, "letters": 1}, {
        "time": ("i4", ["time"], range(len(DAYS)), {"units": "days since 2021-01-10", "standard_name": "time"}),
        "step": ("i4", ["step"], LEADS, {"units": "hours", "standard_name": "forecast_period"}),
        "realization": ("i4", ["realization"], range(SIZE), {"standard_name": "realization"}),
        "station_id": ("S1", ["station", "letters"], np.array([["1"], ["2"]], "S1"), {"cf_role": "timeseries_id"}),
        "obs": ("f4", ["time", "station"], obs, {"units": "mm"}),
        "rain": ("i2", ["realization", "station", "time", "step"], members.transpose(3, 1, 0, 2), {"units": "kg m-2", "scale_factor": 0.01}),
    })

# verif's times are issue times, so each lead covers its own stretch of them.
verif_obs = np.full((len(DAYS) + 1, 2, 2), -999.0)
verif_members = np.full((len(DAYS) + 1, 2, 2, SIZE), -999.0)
for j, stretch in enumerate([slice(1, None), slice(0, -1)]):
    verif_obs[stretch, j], verif_members[stretch, j] = obs, members[:, :, j]
start = issue(DAYS[0], 48).replace(tzinfo=dt.timezone.utc).timestamp()
netcdf("verif.nc", "NETCDF3_CLASSIC", {"time": None, "leadtime": 2, "location": 2, "ensemble_member": SIZE}, {
    "time": ("f8", ["time"], start + 86400 * np.arange(len(DAYS) + 1), {}),
    "leadtime": ("f4", ["leadtime"], LEADS, {}),
    "location": ("i4", ["location"], STATIONS, {}),
    "obs": ("f4", ["time", "leadtime", "location"], verif_obs, {}),
    "ensemble": ("f4", ["time", "leadtime", "location", "ensemble_member"], verif_members, {}),
}, units="mm", Conventions="verif_1.0.0")
