"""The peers that forecast a logistic distribution, censored at 0 for rain and wind."""

import numpy as np
import torch
from problem import for_each_lead
from torch.nn.functional import softplus

# The ridge penalties of emos-season, on the stations' terms and on the season's.
STATION_RIDGE = 50
SEASON_RIDGE = 5
# The spread counts as at least this share of its mean.
SPREAD_FLOOR = 0.1

NETWORKS = 3
HIDDEN = 32
EMBEDDING = 3
BATCH = 256
EPOCHS = 12
STEP_RANGE = (400, 2500)


def tensor(values):
    return torch.tensor(np.asarray(values), dtype=torch.float32)


def losses(problem, location, log_scale, target):
    z = (target - location) / log_scale.exp()
    seen = log_scale + z + 2 * softplus(-z)
    return torch.where(target <= 0, softplus(-z), seen) if problem.is_on_roots else seen


def quantiles_of(problem, location, log_scale):
    logits = np.log(problem.levels / (1 - problem.levels))
    return problem.from_scale(location[:, None] + np.exp(log_scale)[:, None] * logits)


def fit_emos(problem, train, station_ridges, is_seasonal=True):
    """The model of crch, with one seasonal wave. Each station has a shift, a slope and a stretch, each with its own ridge.

    Gives every row's location and log scale without its station's terms, and those terms, for a centre in sds from its mean.
    """
    unit = problem.target[train].std()
    centre = (problem.centre - problem.centre[train].mean()) / unit
    least_spread = SPREAD_FLOOR * problem.spread[train].mean() + 1e-9
    log_spread = np.log(np.maximum(problem.spread, least_spread)) * (problem.size > 1)
    ones, season = np.ones(problem.rows), problem.season * is_seasonal
    location_terms = tensor(np.column_stack([ones, centre, season, season * centre[:, None]]))
    scale_terms = tensor(np.column_stack([ones, log_spread, season]))
    station, target, centre = torch.tensor(problem.station), tensor(problem.target / unit), tensor(centre)

    of_location = tensor([problem.target[train].mean() / unit, 1, 0, 0, 0, 0]).requires_grad_()
    of_scale = torch.zeros(scale_terms.shape[1], requires_grad=True)
    of_station = torch.zeros(problem.station.max() + 1, 3, requires_grad=True)

    def parameters(rows):
        shift, slope, stretch = (of_station[station[rows], j] for j in range(3))
        return location_terms[rows] @ of_location + shift + slope * centre[rows], scale_terms[rows] @ of_scale + stretch

    optimiser = torch.optim.LBFGS([of_location, of_scale, of_station], max_iter=150, line_search_fn="strong_wolfe")

    def penalised_loss():
        optimiser.zero_grad()
        ridge = (tensor(station_ridges) * of_station**2).sum()
        for coefficients in (of_location, of_scale):
            ridge = ridge + SEASON_RIDGE * (coefficients[2:] ** 2).sum()
        loss = (losses(problem, *parameters(train), target[train]).sum() + ridge) / train.sum()
        loss.backward()
        return loss

    optimiser.step(penalised_loss)
    location, log_scale, terms = (
        values.detach().numpy() for values in (location_terms @ of_location, scale_terms @ of_scale, of_station)
    )
    return unit * location, np.log(unit) + log_scale, terms * [unit, unit, 1]


@for_each_lead
def emos_season(problem, train, test):
    """EMOS with the season and with station terms, in the location and in the scale."""
    location, log_scale, terms = fit_emos(problem, train, [STATION_RIDGE] * 3)
    shift, slope, stretch = terms[problem.station].T
    centre = (problem.centre - problem.centre[train].mean()) / problem.target[train].std()
    return quantiles_of(problem, (location + shift + slope * centre)[test], (log_scale + stretch)[test])


def one_network(problem, train, test, seed):
    unit = problem.target[train].std()
    known = problem.features[train]
    inputs = tensor((problem.features - known.mean(axis=0)) / (known.std(axis=0) + 1e-9))
    station, target, centre = torch.tensor(problem.station), tensor(problem.target / unit), tensor(problem.centre / unit)
    bias = float((target - centre)[train].mean())
    train_rows = torch.tensor(np.flatnonzero(train))
    steps = int(np.clip(len(train_rows) * EPOCHS / BATCH, *STEP_RANGE))

    torch.manual_seed(seed)
    embedding = torch.nn.Embedding(problem.station.max() + 1, EMBEDDING)
    torch.nn.init.normal_(embedding.weight, std=0.05)
    layers = torch.nn.Sequential(
        torch.nn.Linear(inputs.shape[1] + EMBEDDING, HIDDEN), torch.nn.Softplus(), torch.nn.Linear(HIDDEN, 2)
    )

    def parameters(rows):
        outputs = layers(torch.cat([inputs[rows], embedding(station[rows])], dim=1))
        return centre[rows] + bias + outputs[:, 0], outputs[:, 1] - 1

    optimiser = torch.optim.AdamW([*layers.parameters(), *embedding.parameters()], lr=0.02, weight_decay=0.05)
    schedule = torch.optim.lr_scheduler.CosineAnnealingLR(optimiser, steps)
    for _ in range(steps):
        batch = train_rows[torch.randint(len(train_rows), (BATCH,))]
        optimiser.zero_grad()
        losses(problem, *parameters(batch), target[batch]).mean().backward()
        optimiser.step()
        schedule.step()
    location, log_scale = (part.detach().numpy() for part in parameters(torch.tensor(test)))
    return quantiles_of(problem, unit * location, np.log(unit) + log_scale)


def network(problem, train, test):
    """A distributional network after Rasp and Lerch, for all lead times at once, with station embeddings."""
    return sum(one_network(problem, train, test, seed) for seed in range(NETWORKS)) / NETWORKS
