"""Stokes's integral and the terrain correction, against fields known from Newton's law."""

import numpy as np
import pytest
from gravity_support import close

from pulkovo.core.angles import RHO
from pulkovo.core.box import Box
from pulkovo.core.gravity.convolution import Neighbours, box_mean, convolve, reach
from pulkovo.core.gravity.field import GravityField
from pulkovo.core.gravity.harmonics import zonal_model
from pulkovo.core.gravity.lattice import Lattice
from pulkovo.core.gravity.normal import PZ90_FIELD
from pulkovo.core.gravity.regional import RegionalQuasigeoid
from pulkovo.core.gravity.scattered import fit_kriging
from pulkovo.core.gravity.stokes import StokesKernel
from pulkovo.core.gravity.terrain import Source, sampled, terrain_correction

G_RHO, RADIUS, LATITUDE = 6.674e-11 * 2670, 6371e3, 43.0
GAMMA = float(PZ90_FIELD.gravity(LATITUDE)) * 1e-5


def distance(longitude, latitude):
    east = longitude * np.cos(np.radians((latitude + LATITUDE) / 2))
    return RADIUS * np.radians(np.hypot(east, latitude - LATITUDE))


def mountain(metres):
    return 2500 * np.exp(-((metres / 4000) ** 2))


def mountain_field(metres):
    """Rows of T, gravity, the pull to the east and the terrain correction, east of the summit.

    The mountain is summed in columns round each point. An equal negative mass lies 15 km deep.
    """
    root, angle = (np.arange(200) + 0.5) / 200, (np.arange(90) + 0.5)[:, None] * np.pi / 90
    length, weight = 50e3 * root**2, G_RHO * 100e3 * root / 200 * 2 * np.pi / 90
    mass, rows = G_RHO * 2500 * np.pi * 4000**2, []
    for x in metres:
        own = mountain(x)
        rise = mountain(np.hypot(x + length * np.cos(angle), length * np.sin(angle))) - own
        top, foot = np.hypot(length, rise), np.hypot(length, own)
        terms = [
            (np.arcsinh(rise / length) + np.arcsinh(own / length)) * length,
            length / top - length / foot,
            np.cos(angle) * (rise / top + own / foot),
            1 - length / top,
        ]
        deep = np.hypot(x, own + 15e3)
        root_mass = mass / deep**3 * np.array([deep**2, own + 15e3, -x, 0])
        rows.append([np.sum(term * weight) for term in terms] - root_mass)
    return np.transpose(rows)


def test_the_terrain_correction_of_a_steep_mountain():
    lattice = Lattice.over(Box(-0.7, 42.5, 0.7, 43.5), 0.006, 0.004)
    metres = sampled(distance, lattice)
    found = terrain_correction(mountain(metres), lattice)
    chosen = np.argsort(metres, axis=None)[[0, 10, 50, 150, 400, 1500]]
    expected = mountain_field(metres.flat[chosen])[3] * 1e5
    assert expected[0] > 60
    assert found.flat[chosen] == pytest.approx(expected, rel=0.07)


def test_a_mountain_needs_the_terrain_correction():
    profile = np.append(np.arange(0, 12e3, 250), np.arange(12e3, 40e3, 2000))
    potential, gravity, pull, _ = mountain_field(profile)
    # Further out, the mountain attracts as a point at its centre of mass.
    far = np.arange(40e3, 200e3, 1000)
    dipole = G_RHO * 2500 * np.pi * 4000**2 * (-625 / far**3 - 15e3 / np.hypot(far, 15e3) ** 3)
    anomaly = np.append(profile, far), np.append(gravity, dipole) * 1e5
    lattice = Lattice.over(Box(0, LATITUDE, 0.15, LATITUDE), 0.008, 0.005)
    metres = sampled(distance, lattice)[0]
    zeta, eta = (np.interp(metres, profile, v / GAMMA) for v in (potential, -RHO * pull))
    sources = (
        Source(lambda x, y: np.interp(distance(x, y), *anomaly), 0.005),
        Source(lambda x, y: mountain(distance(x, y)), 0.005),
    )
    field, errors = GravityField(zonal_model(PZ90_FIELD)), []
    for density in (2.67, 0):
        found = RegionalQuasigeoid(field, lattice, *sources, StokesKernel(1, 0), density).compute()
        errors.append(np.abs(found.values[::2, 0] - [zeta, eta]).max(axis=1))
    # The mountain gives 0.59 m and 24″. Its slopes of 28° are at the limit of first-order theory.
    assert (errors[0] < [0.085, 2]).all()
    assert (errors[1] > [0.13, 5]).all()


def test_the_transform_equals_the_direct_sum_in_the_far_north():
    lattice, kernel = Lattice(170, 75, 0.2, 0.05, 30, 18), StokesKernel(0.5, 200)
    rows, columns = reach(lattice, kernel.cap)
    values = np.random.default_rng(1).normal(size=(1, 18 + 2 * rows, 30 + 2 * columns))
    found = convolve(values, lattice, kernel.weights)
    for row, column in ((0, 0), (9, 11), (17, 29)):
        weights = kernel.weights(Neighbours.at(float(lattice.y(row)), lattice, rows, columns))
        window = values[:, row : row + 2 * rows + 1, column : column + 2 * columns + 1]
        error = found[:, row, column] - (weights * window).sum(axis=(1, 2))
        assert (np.abs(error) < 0.01 * found.std(axis=(1, 2))).all()


def test_the_kernel_is_the_series_of_its_higher_degrees():
    angle, n = np.radians([0.3, 0.6, 1.0]), np.arange(20001.0)
    # The taper makes the series converge.
    terms = np.where(n > 120, (2 * n + 1) / np.maximum(n - 1, 1), 0) * np.exp(-((n / 9000) ** 4))
    series = np.polynomial.legendre.legval(np.cos(angle), terms)
    kernel = StokesKernel(1, 120)
    value, slope = kernel.at(angle)
    close(value, series - series[-1], 1e-3)
    assert slope == pytest.approx((value - kernel.at(angle - 1e-5)[0]) / 1e-5, rel=0.02)


def test_kriging_states_its_error_and_is_not_flattered_by_repeated_stations():
    def surface(x, y):
        return 20 * np.sin(6 * x) * np.cos(9 * y)

    random = np.random.default_rng(3)
    x, y = random.uniform((179, 60), (181, 61), (800, 2)).T
    values = surface(x, y) + random.normal(0, 0.3, 800)
    fit = fit_kriging(y, (x + 180) % 360 - 180, values)
    other_x, other_y = random.uniform((179, 60), (181, 61), (1000, 2)).T
    error = np.sqrt(np.mean((fit.kriging.at(other_x, other_y) - surface(other_x, other_y)) ** 2))
    assert fit.accuracy == pytest.approx(np.hypot(error, 0.3), rel=0.3)
    assert error < 0.5
    assert not fit.suspect.any()
    twice = fit_kriging(*(np.tile(column, 2) for column in (y, x, values)))
    assert twice.accuracy == pytest.approx(fit.accuracy, rel=0.05)


@pytest.mark.parametrize("seed", range(20))
def test_a_box_mean_is_the_mean_of_each_window_summed_by_itself(seed):
    random = np.random.default_rng(seed)
    values = random.normal(500, 300, random.integers(1, 9, 2))
    values[random.random(values.shape) < random.random()] = np.nan
    given, (rows, columns) = values.copy(), random.integers(0, random.integers(1, 12), 2)
    expected = np.full(values.shape, np.nan)
    for i, j in np.ndindex(*values.shape):
        window = values[max(i - rows, 0) : i + rows + 1, max(j - columns, 0) : j + columns + 1]
        if np.isfinite(window).any():
            expected[i, j] = np.nanmean(window)
    np.testing.assert_allclose(box_mean(values, rows, columns), expected, atol=1e-9)
    np.testing.assert_array_equal(values, given)
