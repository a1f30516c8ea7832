"""peer.py STORE STATIONS [FOLDER]: xarray reads each run at the stations' nearest points. With a folder, it also does the
rest of what fetch does: it turns the rates into amounts, and writes a Parquet file for each run."""
import os
import sys

import numpy as np
import pandas as pd
import xarray as xr

rain = xr.open_zarr(sys.argv[1], chunks=None, decode_timedelta=True).precipitation_surface
stations = pd.read_csv(sys.argv[2], index_col="station").to_xarray()
rain = rain.sel(latitude=stations.lat, longitude=stations.lon, method="nearest")
seconds = rain.lead_time.diff("lead_time") / np.timedelta64(1, "s")
# Run by run is both its fastest way and the one that needs least memory.
for run in range(rain.sizes["init_time"]):
    rates = rain.isel(init_time=run).load()
    for folder in sys.argv[3:]:
        os.makedirs(folder, exist_ok=True)
        amounts = (rates * seconds).transpose("station", "lead_time", "ensemble_member")
        index = pd.MultiIndex.from_product([amounts.station.values, amounts.lead_time.values], names=["station", "lead"])
        columns = [f"m{member + 1}" for member in amounts.ensemble_member.values]
        pd.DataFrame(amounts.values.reshape(len(index), -1), index, columns).to_parquet(f"{folder}/{run}.parquet")
