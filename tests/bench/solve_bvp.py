"""Times SciPy's solve_bvp on the static problem: solve_bvp.py gamma Gamma."""

import json
import statistics
import sys
import time

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import solve_bvp

Array = NDArray[np.float64]


def solve(gamma: float, big_gamma: float) -> float | None:
    """Returns h(0), at the default tolerance and from a constant guess."""

    def slopes(_x: Array, y: Array) -> Array:
        return np.vstack([y[1], -2 * gamma / y[0] ** 2])

    def ends(left: Array, right: Array) -> Array:
        return np.array([left[1], right[1] + big_gamma])

    x = np.linspace(0.0, 1.0, 101)
    guess = np.vstack([np.full_like(x, gamma ** (1 / 3)), np.zeros_like(x)])
    with np.errstate(all="ignore"):
        result = solve_bvp(slopes, ends, x, guess, max_nodes=20_000)
    return float(result.y[0, 0]) if result.success else None


def main() -> None:
    gamma, big_gamma = (float(text) for text in sys.argv[1:3])
    h0 = solve(gamma, big_gamma)
    milliseconds = []
    for _ in range(15 if h0 else 1):
        start = time.perf_counter()
        solve(gamma, big_gamma)
        milliseconds.append(1e3 * (time.perf_counter() - start))
    print(json.dumps({"h0": h0, "milliseconds": statistics.median(milliseconds)}))


if __name__ == "__main__":
    main()
