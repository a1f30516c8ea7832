"""make.py STORE RUNS: simulated rain in the layout of dynamical.org's ECMWF ensemble, in two chunks of the real size."""
import os
import sys

import numpy as np
import xarray as xr
import zarr

store, runs = sys.argv[1], int(sys.argv[2])
hours = np.r_[0:144:3, 144:361:6]
coordinates = {
    "init_time": np.datetime64("2024-04-01", "s") + np.arange(runs) * np.timedelta64(1, "D"),
    "lead_time": hours * np.timedelta64(3600, "s"),
    "ensemble_member": np.arange(51),
    "latitude": 90 - np.arange(721) / 4,
    "longitude": np.arange(1440) / 4 - 180,
}
xr.Dataset(coords=coordinates).to_zarr(store, consolidated=False)
array = zarr.create_array(
    store,
    name="precipitation_surface",
    shape=[len(values) for values in coordinates.values()],
    chunks=(1, 85, 51, 32, 32),
    shards=(1, 85, 51, 320, 320),
    dtype="f4",
    fill_value=np.nan,
    compressors=zarr.codecs.BloscCodec(cname="zstd", clevel=3, shuffle="shuffle"),
    dimension_names=list(coordinates),
    attributes={"units": "kg m-2 s-1", "step_type": "avg"},
)
random = np.random.default_rng(1)
weather = random.normal(size=(85, 51, 8, 16)).repeat(4, 2).repeat(4, 3) + 0.3 * random.normal(size=(85, 51, 32, 64))
# The archive rounds away the last bits of each number, so that it packs well.
rates = ((np.maximum(weather, 0) ** 2 / 10800).astype("f4").view("u4") & 0xFFFF0000).view("f4")
rates[0] = np.nan
array[0, :, :, 128:160, 704:768] = rates
zarr.consolidate_metadata(store)
shard = store + "/precipitation_surface/c/{}/0/0/0/2"
for run in range(1, runs):
    os.makedirs(os.path.dirname(shard.format(run)))
    os.link(shard.format(0), shard.format(run))
