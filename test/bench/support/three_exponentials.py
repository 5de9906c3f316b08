"""Times a robust three-exponential fit with a temperature term. Usage: SITE.json READINGS.csv"""
import csv
import json
import sys
import time
from itertools import groupby

import numpy as np
from scipy.optimize import least_squares


def records(site_path, readings_path):
    """Each anchor's readings after its last lock-off: design load, hours, warmth and load."""
    with open(site_path) as file:
        anchors = {anchor["id"]: anchor for anchor in json.load(file)["anchors"]}
    with open(readings_path) as file:
        rows = csv.reader(file)
        next(rows)
        for name, group in groupby(rows, key=lambda row: row[1]):
            anchor = anchors[name]
            times, _, loads, temperatures = zip(*group)
            locked = np.datetime64(anchor["lockOffs"][-1]["at"][:-1])
            hours = (np.array([text[:-1] for text in times], "datetime64[s]") - locked) / np.timedelta64(1, "h")
            warmth = np.array(temperatures, float) - anchor["referenceTemperatureC"]
            after = hours > 0
            yield anchor["designLoadKn"], hours[after], warmth[after], np.array(loads, float)[after]


def fit(design_kn, hours, warmth_c, load_kn):
    def misfit_kn(values):
        start_kn, kn_per_c, losses_kn, log_taus = values[0], values[1], values[2:5], values[5:]
        spent = 1 - np.exp(-hours[:, None] / np.exp(log_taus))
        return start_kn + kn_per_c * warmth_c - spent @ losses_kn - load_kn

    # Each row is a first guess, a lower and an upper bound.
    guess, lower, upper = np.transpose(
        [(design_kn, 0, np.inf), (0, -np.inf, np.inf)]
        + [(design_kn / 50, 0, design_kn)] * 3
        + [(np.log(tau_h), np.log(0.4), np.log(60_000)) for tau_h in (5, 100, 3000)]
    )
    return least_squares(
        misfit_kn, guess, bounds=(lower, upper), x_scale="jac", loss="soft_l1", f_scale=design_kn / 200, max_nfev=60
    )


loaded = list(records(*sys.argv[1:]))
wall_s, cpu_s = time.perf_counter(), time.process_time()
for record in loaded:
    fit(*record)
print(json.dumps({"wallS": time.perf_counter() - wall_s, "cpuS": time.process_time() - cpu_s}))
