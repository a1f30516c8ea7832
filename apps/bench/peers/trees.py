"""The peers that grow trees, for all lead times at once."""

import numpy as np
import pandas as pd
from scipy.stats import genpareto
from sklearn.ensemble import HistGradientBoostingRegressor, RandomForestRegressor

THRESHOLD_LEVEL = 0.8
# The scale of the excesses counts as at least this share of its mean.
SCALE_FLOOR = 0.02


def lesson_of(problem, train):
    """The inputs, with each station's mean error, and what is learned: rain itself, or else the ensemble's error."""
    errors = problem.target - problem.centre
    bias = pd.Series(errors[train]).groupby(problem.station[train]).mean()
    inputs = np.column_stack([problem.features, bias.reindex(problem.station).fillna(0).to_numpy()])
    return inputs, problem.observed if problem.variable == "precipitation" else errors


def as_quantiles(problem, learned, test):
    if problem.variable == "precipitation":
        return learned
    return problem.from_scale(learned + problem.centre[test, None])


def forest_gpd(problem, train, test):
    """A quantile forest for the threshold, and above it a generalized Pareto tail with the forest's scale, after erf."""
    inputs, values = lesson_of(problem, train)
    forest = RandomForestRegressor(
        60, min_samples_leaf=40, max_features=0.5, max_samples=min(train.sum(), 20000), random_state=1
    )
    forest.fit(inputs[train], (problem.target if problem.variable == "precipitation" else values)[train])
    trees = forest.apply(inputs).T

    def over_leaves(column, summarise):
        by_tree = (summarise(pd.Series(column[train]).groupby(leaf[train])).reindex(leaf).to_numpy() for leaf in trees)
        return sum(summary / len(trees) for summary in by_tree)

    threshold = over_leaves(values, lambda leaves: leaves.quantile(THRESHOLD_LEVEL))
    excess = np.maximum(values - threshold, 0)
    scale = over_leaves(excess, lambda leaves: leaves.mean())
    scale = np.maximum(scale, SCALE_FLOOR * scale.mean())
    is_above = train & (excess > 0)
    shape, _, width = genpareto.fit((excess / scale)[is_above], floc=0)
    chances = np.minimum(1, (1 - problem.levels) / (is_above.sum() / train.sum()))
    tail = genpareto.isf(chances, shape, scale=width)
    return as_quantiles(problem, threshold[test, None] + scale[test, None] * tail, test)


def boosting(problem, train, test):
    """scikit-learn's boosted quantile trees, with a model for each level."""
    inputs, values = lesson_of(problem, train)
    settings = dict(max_depth=3, min_samples_leaf=100, learning_rate=0.1, max_iter=120, early_stopping=False)
    columns = [
        HistGradientBoostingRegressor(loss="quantile", quantile=level, **settings)
        .fit(inputs[train], values[train])
        .predict(inputs[test])
        for level in problem.levels
    ]
    return as_quantiles(problem, np.column_stack(columns), test)
