"""from-xarray.py FOLDER: writes one simulated ensemble as users would, in several stores, and prints its values at
52 N, 1 W by run, lead and member."""
import json
import sys
import warnings

import numpy as np
import xarray as xr

warnings.simplefilter("ignore")
values = np.random.default_rng(2).integers(2600, 3000, size=(5, 4, 3, 6, 8)) / 10
data = xr.Dataset(
    {"t2m": (["time", "step", "number", "lat", "lon"], values, {"units": "K", "GRIB_shortName": "2t", "GRIB_stepType": "instant", "odd": np.nan})},
    {
        "time": np.datetime64("2026-05-01T00", "ns") + np.arange(5) * np.timedelta64(12, "h"),
        "step": np.arange(4) * np.timedelta64(6, "h").astype("m8[ns]"),
        "number": [0, 1, 2],
        "lat": 50.0 + np.arange(6),
        "lon": 45.0 * np.arange(8) - 1 + 45,
    },
)
data["t2m"][4, 3, 2] = np.nan
packed = {"dtype": "int16", "scale_factor": 0.1, "add_offset": 270, "_FillValue": -999}
turned = data.transpose("lon", "number", "lat", "time", "step")
for name, version, own, encoding in [
    ("v3", 3, data, {"chunks": (2, 3, 2, 4, 3)}),
    ("v2", 2, data, {"chunks": (2, 3, 2, 4, 3)}),
    ("turned", 3, turned, {"chunks": (3, 2, 4, 2, 3), "shards": (6, 2, 4, 4, 3)}),
    ("packed-v3", 3, data, packed),
    ("packed-v2", 2, data, packed),
    ("filled", 3, data, {"_FillValue": -9999.5}),
]:
    own.to_zarr(f"{sys.argv[1]}/{name}.zarr", zarr_format=version, encoding={"t2m": encoding})
json.dump(values[:4, :, :, 2, 7].tolist(), sys.stdout)
