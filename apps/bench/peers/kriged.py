"""EMOS for places without a gauge."""

import numpy as np
from logistic import fit_emos, quantiles_of
from problem import for_each_lead
from sklearn.gaussian_process import GaussianProcessRegressor
from sklearn.gaussian_process.kernels import ConstantKernel, DotProduct, Matern, WhiteKernel

EARTH_KM = 6371
# Penalties that hold a station's shift, slope or stretch at zero, or leave it all but free.
HELD, FREE = 1e4, 0.5
FEWEST_ROWS = 5
# The variances of a logistic distribution's fitted location, over its squared scale, and of its log scale, times the rows.
LOCATION_NOISE, STRETCH_NOISE = 3, 0.7


@for_each_lead
def emos_pooled(problem, train, test):
    """One model for all places."""
    location, log_scale, _ = fit_emos(problem, train, [HELD] * 3, problem.has_seasons(train))
    return quantiles_of(problem, location[test], log_scale[test])


def sites_of(problem):
    """Each station's position in space and its height, in units of the network's size and of a kilometre."""
    latitude, longitude, height = problem.places[np.unique(problem.station, return_index=True)[1]].T
    north, east = np.radians(latitude), np.radians(longitude)
    points = EARTH_KM * np.column_stack([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)])
    points -= points.mean(axis=0)
    return np.column_stack([points / np.sqrt((points**2).sum(axis=1).mean()), np.nan_to_num(height - np.nanmean(height)) / 1000])


def krige(sites, is_known, values, noises):
    """The mean and the variance at every site, from an exponential Gaussian process with a linear drift and a nugget."""
    unit = values[is_known].std() + 1e-6
    kernel = ConstantKernel(0.5) * Matern(0.4, nu=0.5) + ConstantKernel(0.1) * DotProduct(1, "fixed") + WhiteKernel(0.5)
    process = GaussianProcessRegressor(kernel, alpha=noises[is_known] / unit**2, normalize_y=True)
    mean, sd = process.fit(sites[is_known], values[is_known]).predict(sites, return_std=True)
    return mean, sd**2


@for_each_lead
def emos_kriged(problem, train, test):
    """Each station's shift and stretch are kriged, and their variances widen the forecast."""
    location, log_scale, terms = fit_emos(problem, train, [FREE, HELD, FREE], problem.has_seasons(train))
    rows = np.bincount(problem.station[train], minlength=len(terms))
    sites, is_known, counts = sites_of(problem), rows >= FEWEST_ROWS, np.maximum(rows, 1)
    scales = np.exp(log_scale[train].mean() + terms[:, 2])
    shift, shift_variance = krige(sites, is_known, terms[:, 0], LOCATION_NOISE * scales**2 / counts)
    stretch, stretch_variance = krige(sites, is_known, terms[:, 2], STRETCH_NOISE / counts)
    at = problem.station[test]
    square = np.exp(2 * (log_scale[test] + stretch[at] + stretch_variance[at])) + 3 / np.pi**2 * shift_variance[at]
    return quantiles_of(problem, location[test] + shift[at], np.log(square) / 2)
