"""Writes simulated rain on grids as NetCDF, to netcdf/, and its values at some stations, to grids.json.

The values come from xarray and scipy, and on the Lambert grid from its own map coordinates by pyproj.
Run with a Python that has xarray, netCDF4, scipy and pyproj: python3 grids.py
"""
import json
from pathlib import Path

import numpy as np
import pandas as pd
import pyproj
import xarray as xr

HERE = Path(__file__).parent
random = np.random.default_rng(1)
TIMES = {"time": pd.to_datetime(["2021-06-01"]), "step": pd.to_timedelta([24, 48], "h"), "number": [0, 1]}
results = {}


def rain(**axes):
    coordinates = {**TIMES, **axes}
    shape = [len(values) for values in coordinates.values()]
    return xr.DataArray(np.round(random.gamma(0.6, 6, shape), 1), coordinates, list(coordinates), attrs={"units": "mm"})


def record(name, places, field, **at):
    """Keeps each member's column, by lead and then by station."""
    points = {axis: xr.DataArray(values, dims="station") for axis, values in at.items()}
    taken = {"nearest": field.sel(points, method="nearest"), "bilinear": field.interp(points)}
    results[name] = {
        "stations": [{"id": f"s{i}", "latitude": north, "longitude": east} for i, (north, east) in enumerate(places)],
        **{way: values.transpose("number", "time", "step", "station").values.reshape(2, -1).tolist() for way, values in taken.items()},
    }


# A global grid that counts to 360, runs from north to south, is packed, and has its dimensions in an odd order.
field = rain(latitude=np.arange(75.0, -76, -15), longitude=np.arange(0.0, 360, 20))
packing = {"dtype": "int16", "scale_factor": 0.1, "_FillValue": -1}
both = xr.Dataset({"tp": field.transpose("longitude", "number", "time", "latitude", "step"), "sf": field * 0})
both.to_netcdf(HERE / "netcdf/grid-global.nc", format="NETCDF3_CLASSIC", encoding={"tp": packing, "sf": packing})
places = [(52.1, 5.2), (51.5, -0.5), (-33.9, 348.0), (12.0, -171.0), (45.0, 40.0)]
round_the_earth = xr.concat([field, field.isel(longitude=0).assign_coords(longitude=360.0)], "longitude")
record("grid-global", places, round_the_earth, latitude=[p[0] for p in places], longitude=[p[1] % 360 for p in places])

# A Lambert grid across longitude 0.
lambert = pyproj.Proj(proj="lcc", lat_0=52, lat_1=52, lon_0=10, R=6371229)
field = rain(y=np.arange(7) * 10e3, x=np.arange(8) * 10e3 - 710e3)
east, north = lambert(*np.meshgrid(field.x, field.y), inverse=True)
field.x.attrs["standard_name"] = "projection_x_coordinate"
field.assign_coords(lat=(("y", "x"), north), lon=(("y", "x"), east)).to_dataset(name="tp").to_netcdf(HERE / "netcdf/grid-lambert.nc")
field.to_dataset(name="tp").to_netcdf(HERE / "netcdf/grid-unplaced.nc", format="NETCDF3_CLASSIC")
x, y = random.uniform(-710e3, -640e3, 12), random.uniform(0, 60e3, 12)
record("grid-lambert", list(zip(*reversed(lambert(x, y, inverse=True)))), field, x=x, y=y)

# A region with one masked point, at 52N 5E.
field = rain(lat=[51.0, 52, 53], lon=[4.0, 5, 6])
field.where((field.lat != 52) | (field.lon != 5)).to_dataset(name="tp").to_netcdf(HERE / "netcdf/grid-masked.nc", format="NETCDF3_CLASSIC")

# A reduced Gaussian grid as cdo writes it, with no longitudes.
field = rain(rgrid=np.arange(8)).drop_vars("rgrid").assign_attrs(CDI_grid_type="gaussian_reduced")
field.to_dataset(name="tp").to_netcdf(HERE / "netcdf/grid-reduced.nc", format="NETCDF3_CLASSIC")

(HERE / "grids.json").write_text(json.dumps(results) + "\n")
