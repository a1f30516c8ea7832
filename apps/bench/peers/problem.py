"""A data set as the peers see it: its members, season, station and lead time."""

import re

import numpy as np
import pandas as pd

MEMBER = re.compile(r"m\d+|P\d+|CTR|fcst")
# Flow gets this share of its mean added before the logarithm.
NUDGE_SHARE = 0.02


class Problem:
    def __init__(self, path, variable):
        table = pd.read_csv(path, dtype={"station": str}).dropna(subset=["obs"]).reset_index(drop=True)
        members = table[[name for name in table if MEMBER.fullmatch(name)]].to_numpy(float)
        self.variable = variable
        self.is_on_roots = variable in ("precipitation", "wind")
        self.rows, self.size = members.shape
        self.levels = np.array([self.size / (self.size + 1) if self.size > 1 else 0.95, 0.99, 0.995])
        self.observed = table.obs.to_numpy(float)
        self.nudge = NUDGE_SHARE * self.observed.mean()

        none = np.zeros(self.rows)
        dates = pd.to_datetime(table.date, utc=True) if "date" in table else None
        self.fold = (table.fold if "fold" in table else dates.dt.year).to_numpy()
        self.lead = table.lead.to_numpy(float) if "lead" in table else none
        self.station = pd.factorize(table.station)[0] if "station" in table else none.astype(int)
        angle = none if dates is None else 2 * np.pi * dates.dt.dayofyear.to_numpy() / 365.25
        self.season = np.column_stack([np.sin(angle), np.cos(angle)])

        self.target = self.to_scale(self.observed)
        scaled = self.to_scale(members)
        self.centre = np.nanmean(scaled, axis=1)
        self.spread = np.nanstd(scaled, axis=1)
        summaries = [np.nanmax(scaled, axis=1), np.nanmedian(scaled, axis=1), (members <= 0).mean(axis=1)]
        self.features = np.column_stack([self.centre, self.spread, *summaries, self.season, self.lead])

    def to_scale(self, values):
        """Square roots for rain and wind, and logarithms for flow."""
        if self.is_on_roots:
            return np.sqrt(np.maximum(values, 0))
        return np.log(values + self.nudge) if self.variable == "flow" else values

    def from_scale(self, values):
        if self.is_on_roots:
            return np.maximum(values, 0) ** 2
        return np.maximum(np.exp(values) - self.nudge, 0) if self.variable == "flow" else values


def for_each_lead(method):
    """Turns a method into one that is fitted anew for each lead time. Rows are given as masks."""

    def fit_each(problem, train, test):
        quantiles = np.zeros((problem.rows, len(problem.levels)))
        for lead in np.unique(problem.lead[test]):
            is_own = problem.lead == lead
            quantiles[test & is_own] = method(problem, train & is_own, test & is_own)
        return quantiles[test]

    return fit_each
