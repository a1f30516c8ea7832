"""Scores the informed peers out of fold, and prints the table peers-informed.csv.

It needs Debian's python3-torch, python3-sklearn and python3-pandas. The settings of the peers are not tuned.
"""

import argparse
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import torch
from logistic import emos_season, network
from problem import Problem, for_each_lead
from trees import boosting, forest_gpd

PEERS = {"emos-season": emos_season, "forest-gpd": forest_gpd, "boosting": boosting, "network": network}
RAIN = ["frankfurt", "innsbruck-3day", "monsoon", "northwest", "airports", "brazil"]
VARIABLES = {
    **dict.fromkeys(RAIN, "precipitation"),
    "meps-wind": "wind",
    "folsom": "flow",
    "innsbruck-temperature": "temperature",
}


@for_each_lead
def climatology(problem, train, test):
    return np.tile(np.quantile(problem.observed[train], problem.levels, method="inverted_cdf"), (test.sum(), 1))


def errors_out_of_fold(problem, method):
    """Each observation less its quantiles, a column for each level."""
    quantiles = np.zeros((problem.rows, len(problem.levels)))
    for fold in np.unique(problem.fold):
        quantiles[problem.fold == fold] = method(problem, problem.fold != fold, problem.fold == fold)
    return problem.observed[:, None] - (np.maximum(quantiles, 0) if problem.is_on_roots else quantiles)


def pinball(problem, errors):
    return (errors * (problem.levels - (errors < 0))).mean(axis=0)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="the folder of the data sets")
    parser.add_argument("--sets", nargs="+", choices=VARIABLES, default=VARIABLES)
    parser.add_argument("--peers", nargs="+", choices=PEERS, default=PEERS)
    options = parser.parse_args()
    paths = {name: options.folder / f"{name}.csv" for name in options.sets}
    for path in paths.values():
        if not path.is_file():
            parser.error(f"there is no file {path}; add it, or name the others with --sets")
    warnings.filterwarnings("ignore")
    torch.set_num_threads(1)

    print("set,rows,method,level,score,skill,exceedance_ratio")
    for name, path in paths.items():
        problem = Problem(pd.read_csv(path, dtype={"station": str}).dropna(subset=["obs"]).reset_index(drop=True), VARIABLES[name])
        reference = pinball(problem, errors_out_of_fold(problem, climatology))
        for peer in options.peers:
            errors = errors_out_of_fold(problem, PEERS[peer])
            scores = pinball(problem, errors)
            ratios = (errors > 0).mean(axis=0) / (1 - problem.levels)
            for level, score, skill, ratio in zip(problem.levels, scores, 1 - scores / reference, ratios):
                print(f"{name},{problem.rows},{peer},{level:.6g},{score:.5f},{skill:.4f},{ratio:.2f}", flush=True)


if __name__ == "__main__":
    main()
