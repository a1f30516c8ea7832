"""Writes chances.json: scikit-learn's scores of simulated chances. Run it in this folder."""

import json

import numpy as np
from sklearn.metrics import brier_score_loss, confusion_matrix, roc_auc_score

THRESHOLD = 20
TRIGGERS = [0.02, 0.1, 0.3, 0.5]
COST_RATIOS = [0.01, 0.1, 0.4]


def value(is_event, is_warned, ratio):
    """Richardson's formula, from the hit rate, the false alarm rate and the base rate."""
    (_, false_alarm_rate), (_, hit_rate) = confusion_matrix(is_event, is_warned, normalize="true")
    base = is_event.mean()
    expense = false_alarm_rate * ratio * (1 - base) - hit_rate * base * (1 - ratio) + base
    return (min(ratio, base) - expense) / (min(ratio, base) - base * ratio)


def case(name, observed, chance):
    is_event = observed > THRESHOLD
    return {
        "name": name,
        "observed": observed.tolist(),
        "chance": chance.tolist(),
        "brier": brier_score_loss(is_event, chance),
        "rocArea": roc_auc_score(is_event, chance),
        "counts": [confusion_matrix(is_event, chance >= t).ravel().tolist() for t in TRIGGERS],
        "values": [[value(is_event, chance >= t, r) for r in COST_RATIOS] for t in TRIGGERS],
    }


random = np.random.default_rng(1)
scale = random.gamma(1.5, 5, 400)
observed = np.round(random.exponential(scale))
truth = np.exp(-THRESHOLD / scale)
cases = [
    case("calibrated chances", observed, np.round(truth, 6)),
    case("shares of ten members, with many ties", observed, random.binomial(10, truth) / 10),
    case("chances with no skill", observed, np.round(random.uniform(size=400), 3)),
]
with open("chances.json", "w") as file:
    json.dump({"threshold": THRESHOLD, "triggers": TRIGGERS, "costRatios": COST_RATIOS, "cases": cases}, file)
    file.write("\n")
