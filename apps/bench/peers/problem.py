"""A data set as the peers see it: its members, season, station and lead time, and for the rivals its places and nearby rows."""

import re

import numpy as np
import pandas as pd

MEMBER = re.compile(r"m\d+|P\d+|CTR|fcst")
# Flow gets this share of its mean added before the logarithm.
NUDGE_SHARE = 0.02
# A shorter archive cannot show the seasons.
SEASON_DAYS = 300


class Problem:
    def __init__(self, table, variable, levels=None, has_gauges=True):
        members = table[[name for name in table if MEMBER.fullmatch(name)]].to_numpy(float)
        self.variable = variable
        self.is_on_roots = variable in ("precipitation", "wind")
        self.rows, self.size = members.shape
        usual_levels = np.array([self.size / (self.size + 1) if self.size > 1 else 0.95, 0.99, 0.995])
        self.levels = usual_levels if levels is None else levels
        self.table, self.has_gauges = table, has_gauges
        self.observed = table.obs.to_numpy(float)
        self.nudge = NUDGE_SHARE * self.observed.mean()

        none = np.zeros(self.rows)
        dates = pd.to_datetime(table.date, utc=True) if "date" in table else None
        self.fold = (table.fold if "fold" in table else dates.dt.year).to_numpy()
        self.lead = table.lead.to_numpy(float) if "lead" in table else none
        self.station = pd.factorize(table.station)[0] if "station" in table else none.astype(int)
        angle = none if dates is None else 2 * np.pi * dates.dt.dayofyear.to_numpy() / 365.25
        self.season = np.column_stack([np.sin(angle), np.cos(angle)])

        self.hours = none if dates is None else (dates - dates.min()).dt.total_seconds().to_numpy() / 3600
        self.places = table.reindex(columns=["lat", "lon", "height"]).to_numpy(float)

        self.target = self.to_scale(self.observed)
        scaled = self.to_scale(members)
        self.centre = np.nanmean(scaled, axis=1)
        self.spread = np.nanstd(scaled, axis=1)
        summaries = [np.nanmax(scaled, axis=1), np.nanmedian(scaled, axis=1), (members <= 0).mean(axis=1)]
        self.summaries = np.column_stack([self.centre, self.spread, *summaries])
        self.features = np.column_stack([self.summaries, self.season, self.lead])

    def has_seasons(self, train):
        return np.ptp(self.hours[train]) > 24 * SEASON_DAYS

    def network_inputs(self, train):
        """All that `auto` is given. What a row lacks is NaN."""
        before, after, previous, observed, forecast = (
            self.to_scale(self.table[name].to_numpy()) for name in ("before", "after", "previousRun", "lastObserved", "lastForecast")
        )
        own = self.to_scale(self.table.filter(regex=f"^({MEMBER.pattern})$").mean(axis=1).to_numpy())
        nearby = [before - own, after - own, previous - own, observed - forecast, np.abs(observed - forecast)]
        hour = 2 * np.pi * self.hours / 24
        times = [self.season * self.has_seasons(train), np.sin(hour), np.cos(hour)]
        # A temperature of 0 is nothing special.
        summaries = self.summaries if self.is_on_roots else self.summaries[:, :-1]
        return np.column_stack([summaries, self.lead, *times, *nearby, self.places])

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
