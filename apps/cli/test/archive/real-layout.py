"""real-layout.py TEMPLATE STORE STATIONS: fills a copy of an archive's real metadata with simulated values around some
stations, and prints as JSON what zarr-python then reads at their nearest points, by lead and member."""
import csv
import json
import os
import shutil
import sys
import warnings

import numpy as np
import zarr

warnings.simplefilter("ignore")
template, store, stations = sys.argv[1:]
RUNS = 2
shutil.copytree(template, store, copy_function=shutil.copyfile)
for folder, _, _ in os.walk(store):
    os.chmod(folder, 0o755)

group = zarr.open_group(store, mode="r+", use_consolidated=False)
for _, array in group.arrays():
    if array.metadata.dimension_names and array.metadata.dimension_names[0] == "init_time":
        array.resize((RUNS, *array.shape[1:]))
group["init_time"][:] = group["init_time"][0] + 86400 * np.arange(RUNS)
group["expected_forecast_length"][:] = group["expected_forecast_length"][0]
seconds, latitudes, longitudes = (group[name][:] for name in ["lead_time", "latitude", "longitude"])
points = {
    row["station"]: (
        int(np.abs(latitudes - float(row["lat"])).argmin()),
        int(np.abs((longitudes - float(row["lon"]) + 180) % 360 - 180).argmin()),
    )
    for row in csv.DictReader(open(stations))
}
rows, columns = (slice(min(own) - 2, max(own) + 3) for own in zip(*points.values()))

random = np.random.default_rng(1)
is_by_lead = group["precipitation_surface"].metadata.dimension_names[1] == "lead_time"
for name in ["precipitation_surface", "wind_u_10m", "wind_v_10m"]:
    array = group[name]
    values = random.normal(size=(*array.shape[:3], rows.stop - rows.start, columns.stop - columns.start))
    if name == "precipitation_surface":
        values = np.maximum(values, 0) ** 2 / 5000
        (values if is_by_lead else values.swapaxes(1, 2))[:, 0] = np.nan
    array[..., rows, columns] = values
zarr.consolidate_metadata(store)


def read(name):
    """For each station, the values by run, lead and member."""
    block = zarr.open_array(f"{store}/{name}", mode="r")[..., rows, columns].astype("f8")
    block = block if is_by_lead else block.swapaxes(1, 2)
    return {id: block[..., row - rows.start, column - columns.start] for id, (row, column) in points.items()}


rates, u, v = read("precipitation_surface"), read("wind_u_10m"), read("wind_v_10m")
json.dump(
    {
        "issues": (1000 * group["init_time"][:]).tolist(),
        "rain": {
            "leads": (seconds[1:] / 3600).tolist(),
            "values": {id: (rates[id][:, 1:] * np.diff(seconds)[:, None]).tolist() for id in points},
        },
        "wind": {"leads": (seconds / 3600).tolist(), "values": {id: np.hypot(u[id], v[id]).tolist() for id in points}},
    },
    sys.stdout,
)
