"""Writes a simulated table with gaps, and pandas' sums over 72 hours and means over areas of it, to aggregates.json.

Run with a Python that has pandas: python3 aggregates.py
"""
import json
from pathlib import Path

import numpy as np
import pandas as pd

VALUES = ["obs", "m1", "m2"]
LEADS = [24, 48, 72, 96, 120]
random = np.random.default_rng(1)
index = pd.MultiIndex.from_product([pd.date_range("2021-06-01", periods=3), LEADS, list("ABC")], names=["run", "lead", "station"])
full = pd.DataFrame(np.round(random.gamma(0.6, 6, (len(index), 3)), 1), index, VALUES)
full.iloc[7, 1] = full.iloc[20, 0] = np.nan
table = full.drop(index[[34]])
areas = pd.DataFrame({"station": list("ABBC"), "area": ["north", "north", "south", "south"], "weight": [1, 3, 0.5, 0.5]})


def over_72h(frame, statistic):
    """A window ends at each row from lead 72 on. An absent row is put back as a gap."""
    whole = frame.reindex(pd.MultiIndex.from_product(frame.index.levels))
    rolled = whole.groupby(["run", "station"]).transform(lambda column: column.rolling(3).agg(statistic))
    return rolled.loc[frame.index].query("lead >= 72")


def over_areas(frame):
    wide = frame.unstack("station")
    means = {
        area: sum(wide.xs(station, axis=1, level="station") * weight for station, weight in zip(parts.station, parts.weight)) / parts.weight.sum()
        for area, parts in areas.groupby("area")
    }
    return pd.concat(means, names=["station"]).reorder_levels(index.names).sort_index()


def rows(frame):
    flat = frame.reset_index()
    flat.insert(0, "date", (flat.pop("run") + pd.to_timedelta(flat.lead, "h")).dt.strftime("%Y-%m-%d"))
    return json.loads(flat[["date", "station", "lead", *VALUES]].to_json(orient="values"))


results = {
    "table": rows(table),
    "parts": areas.to_dict("records"),
    "sums": rows(over_72h(table, "sum")),
    "means": rows(over_72h(table, "mean")),
    "areas": rows(over_areas(table)),
    "both": rows(over_areas(over_72h(table, "sum"))),
}
(Path(__file__).parent / "aggregates.json").write_text(json.dumps(results) + "\n")
