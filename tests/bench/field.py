"""Times Khachaturyan's method in NumPy on the solver's benchmark: field.py columns rows.

The grid has as many points as ours. It has to hold the whole plate and the austenite round it, so
it resolves one face half as finely. `transforms` is the time of its seven FFTs alone.
"""

import json
import statistics
import sys
import time
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

M = np.array([-0.6345091, 0.2606528, -0.7276388])
N = np.array([-0.2281579, 0.6884562, -0.6884562])
SHEAR = np.array([0.0056179, 0.1831849, 0.1786076])
FRACTION, MU, LAME = 1 - 0.6992191, 70e3, 105e3
SPACING, TIPS, BOX = 0.174, (0.6, 0.2, 0.06), 16 / 7
PAIRS = ((0, 0), (1, 1), (2, 2), (1, 2), (0, 2), (0, 1))


def pattern(columns: int, rows: int) -> Array:
    """The minority variant's share of each pixel, less its mean, along the twins."""
    depth = 1 - np.abs((np.arange(columns) + 0.5) / columns - 0.5)[:, None] * BOX
    generation = sum((depth < tip).astype(int) for tip in TIPS[1:])
    pitch = 1 / 2.0**generation
    opened = np.interp(depth, (0, *TIPS[::-1]), np.arange(len(TIPS), -1, -1))
    new = 0.5 * FRACTION * (opened - generation)
    edges = np.arange(rows + 1) / rows / pitch

    def covered(width: Array, middle: float) -> Array:
        turns = edges - middle + width / 2
        area: Array = np.floor(turns) * width + np.minimum(turns % 1, width)
        return area

    share = np.diff(covered(FRACTION - new, 0) + covered(new, 0.5)) * pitch * rows
    return np.where(depth > 0, share - FRACTION, 0.0)


def density(columns: int, rows: int) -> Array:
    """In MPa. The acoustic tensor is inverted in its isotropic closed form."""
    along_twins = N / np.sqrt(1 - (M @ N) ** 2)
    p = np.fft.fftfreq(columns, BOX / columns)[:, None]
    q = np.fft.rfftfreq(rows, SPACING / rows)[None, :]
    k = p * M[:, None, None] + q * along_twins[:, None, None]
    k /= np.maximum(np.sqrt((k * k).sum(0)), 1e-300)
    eigenstrain = (np.outer(SHEAR, N) + np.outer(N, SHEAR)) / 2
    stress = LAME * np.trace(eigenstrain) * np.eye(3) + 2 * MU * eigenstrain
    traction = np.tensordot(stress, k, 1)
    u = (traction - (LAME + MU) / (LAME + 2 * MU) * (traction * k).sum(0) * k) / MU
    theta = np.fft.rfft2(pattern(columns, rows))
    strain = [
        np.fft.irfft2(((u[i] * k[j] + u[j] * k[i]) / 2 - eigenstrain[i, j]) * theta)
        for i, j in PAIRS
    ]
    normal, shear = np.array(strain[:3]), np.array(strain[3:])
    squares = (normal**2).sum(0) + 2 * (shear**2).sum(0)
    result: Array = LAME / 2 * normal.sum(0) ** 2 + MU * squares
    return result


def milliseconds(work: Callable[[], object]) -> float:
    times = []
    for _ in range(15):
        start = time.process_time()
        work()
        times.append(1e3 * (time.process_time() - start))
    return statistics.median(times)


def main() -> None:
    columns, rows = (int(text) for text in sys.argv[1:3])
    theta = pattern(columns, rows)

    def transforms() -> object:
        spectrum = np.fft.rfft2(theta)
        return [np.fft.irfft2(spectrum) for _ in PAIRS]

    answer = {
        "energy": float(density(columns, rows).mean() * BOX / 2),
        "whole": milliseconds(lambda: density(columns, rows)),
        "transforms": milliseconds(transforms),
    }
    print(json.dumps(answer))


if __name__ == "__main__":
    main()
