"""Makes a rival's forecasts for a trial of `npm run bench`, which writes the trial and scores them.

The trial is a JSON file with a table, its splits, the levels and the amounts. This prints the seconds that the fits and forecasts
took, and for each split the quantiles and then the chances of its test rows.
"""

import json
import sys
import time
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import torch
from kriged import emos_kriged, emos_pooled
from logistic import emos_season
from networks import bernstein, network
from problem import Problem
from scipy.special import expit

RIVALS = {"emos-season": emos_season, "emos-pooled": emos_pooled, "kriged": emos_kriged, "network": network, "bernstein": bernstein}
# Chances are interpolated between the quantiles at these log odds.
LOGITS = np.linspace(-7, 7, 141)


def main(rival, path):
    warnings.filterwarnings("ignore")
    torch.set_num_threads(1)
    trial = json.loads(Path(path).read_text())
    count = len(trial["levels"])
    table = pd.DataFrame(trial["table"], dtype=float)
    table["date"] = pd.to_datetime(table.date, unit="ms")
    problem = Problem(table, trial["variable"], np.r_[trial["levels"], expit(LOGITS)], trial["hasGauges"])
    start = time.perf_counter()
    forecasts = []
    for split in trial["splits"]:
        train, test = (np.isin(np.arange(problem.rows), split[part]) for part in ("train", "test"))
        quantiles = RIVALS[rival](problem, train, test)
        chances = [expit(-np.interp(trial["amounts"], own, LOGITS)) for own in quantiles[:, count:]]
        forecasts.append(np.column_stack([quantiles[:, :count], chances]).T.tolist())
    json.dump({"seconds": time.perf_counter() - start, "forecasts": forecasts}, sys.stdout)


if __name__ == "__main__":
    main(*sys.argv[1:])
