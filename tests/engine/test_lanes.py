"""What kernels compute on eight lanes at once, against NumPy and quadrature."""

from math import log10

import numba
import numpy as np
import pytest
from pytest import approx

from seapen.compute.block_lu import Given, factorise, new_factors, solve
from seapen.compute.packs import pack
from seapen.compute.patterns import fill_pattern, pattern_of
from seapen.compute.series import angle_of, decay, sine_and_cosine
from seapen.compute.tables import load, new_table, store
from seapen.loads.immersion import round_immersion

COUNT = 400


@numba.njit
def _evaluate(table):
    for k in range(0, COUNT, 8):
        x, y = load(table, 0, k), load(table, 1, k)
        sine, cosine = sine_and_cosine(x)
        wet, growth = round_immersion(x, y, 0.0 * x + 0.5)
        found = decay(x), sine, cosine, angle_of(x, y), log10(abs(x)), wet, growth
        for row in range(7):
            store(table, 2 + row, k, found[row])


def evaluated(x, y=0.0):
    table = new_table(9, COUNT)
    table[0, :COUNT], table[1, :COUNT] = x, y
    _evaluate(table)
    return dict(zip(("exp", "sin", "cos", "angle", "log10", "wet", "growth"), table[2:, :COUNT], strict=True))


def test_series_match_the_maths_library():
    x, angles, wide = np.linspace(-40, 40, COUNT), np.linspace(-np.pi / 2, np.pi / 2, COUNT), np.logspace(-9, 9, COUNT)
    assert evaluated(x)["exp"] == approx(np.exp(x), rel=1e-10, abs=0)
    assert evaluated(25 * x)["sin"] == approx(np.sin(25 * x), abs=2e-12)
    assert evaluated(25 * x)["cos"] == approx(np.cos(25 * x), abs=2e-12)
    assert evaluated(np.sin(angles), np.cos(angles))["angle"] == approx(angles, abs=2e-15)
    assert evaluated(wide)["log10"] == approx(np.log10(wide), abs=5e-15)


@pytest.mark.parametrize("tilt", [0.0, 0.01, 0.4, -3.0])
def test_wet_share_of_a_tilted_tube_is_that_of_its_sections(tilt):
    def wet(depths):
        along = depths[:, None] + tilt * (np.arange(4000) + 0.5) / 4000
        angle = 2 * np.arccos(np.clip(-along / 0.5, -1, 1))
        return ((angle - np.sin(angle)) / (2 * np.pi)).mean(axis=1)

    depths = np.linspace(-1, 4, COUNT)
    found = evaluated(depths, depths + tilt)
    assert found["wet"] == approx(wet(depths), abs=1e-6)
    assert found["growth"] == approx((wet(depths + 1e-5) - wet(depths - 1e-5)) / 2e-5, abs=1e-4)
    assert (found["wet"][0], found["wet"][-1]) == (0.0, 1.0)


def test_packs_hold_each_element_once_and_keep_kinds_and_halves_apart():
    random, split = np.random.default_rng(1), 96
    chain = np.arange(199)[:, None] + [0, 1]
    corners = random.permutation(
        np.concatenate([chain, np.add(chain[:150], [0, 31]), random.integers(0, 200, (45, 2))])
    )
    kinds = (corners[:, 0] > 60).astype(int)
    packs = pack(corners, 1, split, kinds)
    assert len(set(packs.lane_of)) == len(corners)
    assert np.array_equal(packs.slots[:, packs.lane_of].T, corners)
    assert np.array_equal(packs.kinds[packs.lane_of // 8], kinds)
    _, second, seam, _ = packs.edges
    assert packs.slots[:, :second].max() < split <= packs.slots[:, second:seam].min()


def test_block_factors_solve_as_a_dense_solver_does_and_have_its_pivots():
    random, count = np.random.default_rng(2), 30
    coupled = (random.random((count, count)) < 0.1) | np.eye(count, dtype=bool)
    place, filled = fill_pattern(count, np.argwhere(coupled))
    pairs = place[np.argwhere(coupled)]
    rows, columns = pairs[np.argsort(pairs.min(axis=1))].T.copy()
    blocks, dampers, loads = random.normal(size=(len(rows), 3, 3)), np.full((count, 3), 8.0), random.random((count, 3))
    dampers[4, 1] = -8.0
    dense = np.zeros((count, 3, count, 3))
    dense[rows, :, columns] = blocks
    dense = dense.reshape(3 * count, -1) + np.diag(dampers.ravel())
    factors, found = new_factors(pattern_of(filled)), loads.copy()
    starts = np.searchsorted(np.minimum(rows, columns), np.arange(count + 1))
    factorise(factors, Given(starts, rows, columns, blocks.reshape(-1, 9)), dampers)
    solve(factors, found)
    assert found.ravel() == approx(np.linalg.solve(dense, loads.ravel()), rel=1e-9)
    minors = [np.linalg.det(dense[:k, :k]) for k in range(1, 3 * count + 1)]
    assert np.cumprod(factors.pivots) == approx(minors, rel=1e-9)
