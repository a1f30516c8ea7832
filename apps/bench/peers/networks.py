"""The rival networks. Both model the error of the ensemble's centre, for all lead times at once."""

import numpy as np
import torch
from logistic import tensor
from scipy.special import comb, expit, logit
from torch.nn.functional import softplus

NETWORKS = 5
HIDDEN = 32
EMBEDDING = 3
BATCH = 256
EPOCHS = 24
STEP_RANGE = (600, 2000)
# Training is checked this many times against at most this many held-out rows, and the best state is kept.
CHECKS = 40
MOST_CHECKED = 4000
HOURS_PER_WEEK = 168
# Inputs stop at the edges of training, and at this many sds.
MOST_SDS = 6
# The log scale of a logistic distribution with an sd of about 1.
FIRST_LOG_SCALE = -0.6

# The Bernstein polynomial is in the logit of the level, over this range to each side, so that it resolves the tails.
DEGREE = 8
REACH = 7
TAUGHT_LEVELS = expit(np.linspace(-5.5, 5.5, 15))


class Committee(torch.nn.Module):
    """Several networks of one hidden layer with a linear path around it. They run side by side, each on its own rows."""

    def __init__(self, inputs, stations, outputs):
        super().__init__()

        def drawn(sd, *shape):
            return torch.nn.Parameter(sd * torch.randn(NETWORKS, *shape))

        width = inputs + EMBEDDING
        self.embedding = drawn(0.05, stations, EMBEDDING)
        self.to_hidden, self.hidden_bias = drawn(width**-0.5, width, HIDDEN), drawn(0.3, 1, HIDDEN)
        self.to_output, self.output_bias = drawn(0.02, HIDDEN + width, outputs), drawn(0.02, 1, outputs)

    def forward(self, x, station):
        x = torch.cat([x, self.embedding[torch.arange(NETWORKS)[:, None], station]], dim=2)
        hidden = softplus(torch.baddbmm(self.hidden_bias, x, self.to_hidden))
        return torch.baddbmm(self.output_bias, torch.cat([hidden, x], dim=2), self.to_output)


def standardised(columns, train):
    """Each column in sds from its mean in training, and a flag for each that has gaps."""
    columns = np.column_stack([columns, np.isnan(columns)]).round(9)
    columns = columns[:, np.nanstd(columns[train], axis=0) > 0]
    known = columns[train]
    held = np.clip(columns, np.nanmin(known, axis=0), np.nanmax(known, axis=0))
    return tensor(np.nan_to_num((held - np.nanmean(known, axis=0)) / np.nanstd(known, axis=0)).clip(-MOST_SDS, MOST_SDS))


def trained_outputs(problem, train, test, outputs, loss):
    """Each network's outputs for the test rows, and the function that takes a standardised error to the variable.

    A network stops early on its own fifth of the weeks. Without gauges, that is a fifth of the stations, and none has an embedding.
    """
    errors = (problem.target - problem.centre)[train]
    origin, unit = problem.centre + errors.mean(), errors.std()
    x = standardised(problem.network_inputs(train), train)
    target = tensor((problem.target - origin) / unit)
    is_dry = torch.tensor(problem.is_on_roots & (problem.observed <= 0))
    station = torch.tensor(problem.station * problem.has_gauges)

    rows = np.flatnonzero(train)
    blocks = np.unique((problem.hours // HOURS_PER_WEEK if problem.has_gauges else problem.station)[rows], return_inverse=True)[1]
    parts = min(NETWORKS, blocks.max() + 1)
    is_held = [blocks % parts == network % parts for network in range(NETWORKS)]
    steps = int(np.clip(EPOCHS * len(rows) / BATCH, *STEP_RANGE))
    random = np.random.default_rng(0)
    batches = torch.tensor(np.array([random.choice(rows[~own], (steps, BATCH)) for own in is_held]))
    checked = torch.tensor(np.array([np.resize(random.permutation(rows[own]), min(len(rows) // 4, MOST_CHECKED)) for own in is_held]))

    torch.manual_seed(0)
    committee = Committee(x.shape[1], int(station.max()) + 1, outputs)
    optimiser = torch.optim.AdamW(committee.parameters(), lr=0.01, weight_decay=0.05)
    schedule = torch.optim.lr_scheduler.CosineAnnealingLR(optimiser, steps)

    def losses_on(some):
        return loss(committee(x[some], station[some]), target[some], is_dry[some]).mean(dim=1)

    best = {name: values.clone() for name, values in committee.state_dict().items()}
    least = torch.full((NETWORKS,), torch.inf)
    for step in range(steps):
        optimiser.zero_grad()
        losses_on(batches[:, step]).sum().backward()
        optimiser.step()
        schedule.step()
        if (step + 1) % (steps // CHECKS) == 0:
            with torch.no_grad():
                current = losses_on(checked)
            is_better = current < least
            least[is_better] = current[is_better]
            for name, values in committee.state_dict().items():
                best[name][is_better] = values[is_better]

    committee.load_state_dict(best)
    tested = torch.tensor(np.flatnonzero(test)).expand(NETWORKS, -1)
    with torch.no_grad():
        found = committee(x[tested], station[tested])
    return found, lambda standard: problem.from_scale(origin[test, None] + unit * standard.numpy())


def network(problem, train, test):
    """The distributional network of Rasp and Lerch, with a censored logistic distribution. The networks' quantiles are averaged."""

    def loss(outputs, target, is_dry):
        log_scale = outputs[..., 1] + FIRST_LOG_SCALE
        z = (target - outputs[..., 0]) / log_scale.exp()
        return torch.where(is_dry, softplus(-z), log_scale + z + 2 * softplus(-z))

    outputs, to_variable = trained_outputs(problem, train, test, 2, loss)
    location, scale = outputs[..., :1], (outputs[..., 1:] + FIRST_LOG_SCALE).exp()
    return to_variable((location + scale * tensor(logit(problem.levels))).mean(dim=0))


def bernstein_basis(levels):
    share, power = np.clip(0.5 + logit(levels) / (2 * REACH), 0, 1), np.arange(DEGREE + 1)[:, None]
    return tensor(comb(DEGREE, power) * share**power * (1 - share) ** (DEGREE - power))


def bernstein(problem, train, test):
    """The Bernstein quantile network of Bremnes. The first output is the middle coefficient, and the others are the rises."""

    def quantiles(outputs, basis):
        coefficients = torch.cumsum(torch.nn.functional.pad(softplus(outputs[..., 1:] + 0.5), (1, 0)), dim=-1)
        return (outputs[..., :1] + coefficients - coefficients[..., DEGREE // 2, None]) @ basis

    taught, levels = bernstein_basis(TAUGHT_LEVELS), tensor(TAUGHT_LEVELS)

    def loss(outputs, target, is_dry):
        errors = target[..., None] - quantiles(outputs, taught)
        # On a dry day, any quantile at or below zero is right.
        errors = torch.where(is_dry[..., None] & (errors > 0), 0.0, errors)
        return (torch.maximum(levels * errors, (levels - 1) * errors) / (levels * (1 - levels)).sqrt()).mean(dim=-1)

    outputs, to_variable = trained_outputs(problem, train, test, DEGREE + 1, loss)
    return to_variable(quantiles(outputs, bernstein_basis(problem.levels)).mean(dim=0))
