"""The courses that data take, in shares of a plot's axes."""

from collections.abc import Callable

import numpy as np

from model.scenes.chance import Chance
from model.scenes.geometry import Array, rounded

Trend = Callable[[Array], Array]


def _straight(chance: Chance) -> Trend:
    bend = chance.choice((0, 0, chance.uniform(-1.5, 1.5)))
    return lambda x: x + bend * x * (1 - x)


def _saturating(chance: Chance) -> Trend:
    rate = chance.log_uniform(2, 25)
    return lambda x: 1 - np.exp(-rate * x)


def _sigmoid(chance: Chance) -> Trend:
    middle, steepness = chance.uniform(0.2, 0.8), chance.log_uniform(3, 30)
    return lambda x: 0.5 + 0.5 * np.tanh(steepness * (x - middle))


def _rise_and_decay(chance: Chance) -> Trend:
    peak, decay = chance.log_uniform(0.01, 0.15), chance.uniform(1.5, 6)
    return lambda x: 1.3 * (1 - np.exp(-x / peak)) * np.exp(-decay * x)


def _peaks(chance: Chance) -> Trend:
    peaks = [
        (chance.random(), chance.log_uniform(0.008, 0.2), chance.uniform(0.2, 1)) for _ in range(chance.randint(1, 5))
    ]
    return lambda x: np.tanh(
        np.sum([height * np.exp(-(((x - at) / width) ** 2)) for at, width, height in peaks], axis=0)
    )


def _waves(chance: Chance) -> Trend:
    frequency, phase, damping = chance.log_uniform(3, 50), chance.uniform(0, 6), chance.choice((0, 1, 4))
    return lambda x: 0.5 + 0.5 * np.sin(frequency * x + phase) * np.exp(-damping * x)


def _wander(chance: Chance) -> Trend:
    count = chance.randint(3, 12)
    knots = rounded(np.column_stack([np.linspace(0, 1, count), chance.uniforms(count)]), chance.choice((0, 3, 3)))
    return lambda x: np.interp(x, knots[:, 0], knots[:, 1])


def any_trend(chance: Chance) -> Trend:
    kinds = {_straight: 3, _saturating: 2, _sigmoid: 1, _rise_and_decay: 2, _peaks: 2, _waves: 1, _wander: 3}
    shape = chance.weighted(kinds)(chance)
    low, high = chance.uniform(0, 0.45), chance.uniform(0.5, 1)
    if chance.maybe(0.16):
        high = low + chance.choice((0, 0.02, 0.05, 0.1))
    if chance.maybe(0.4):
        low, high = high, low
    return lambda x: low + (high - low) * shape(x)


def related_trends(chance: Chance, count: int) -> list[Trend]:
    """The series of a real chart are mostly alike: they run close together, fan out and cross at shallow angles."""
    shared, spread = any_trend(chance), chance.log_uniform(0.025, 0.25)

    def variant() -> Trend:
        gain, shift, tilt = 1 + chance.gauss(0, 1.5 * spread), chance.gauss(0, 0.6 * spread), chance.gauss(0, spread)
        return lambda x: shared(x) * gain + shift + tilt * x

    are_alike = chance.maybe(0.65)
    return [variant() if are_alike and index else any_trend(chance) if index else shared for index in range(count)]


def contour(chance: Chance) -> Array:
    """A line that may turn back on itself or close, like a limit or a confidence region."""
    if chance.maybe(0.35):
        count = chance.randint(5, 9)
        angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
        ring = np.column_stack([np.cos(angles), np.sin(angles)]) * chance.uniforms(count, 0.6, 1.2)[:, None]
        ring = ring @ (0.2 * chance.noise(4).reshape(2, 2) + 0.15 * np.eye(2)) + chance.uniforms(2, 0.25, 0.75)
        seam = (ring[:1] + ring[-1:]) / 2
        return rounded(np.concatenate([seam, ring, seam]), 3)
    count = chance.randint(3, 7)
    knots = np.column_stack([np.sort(chance.uniforms(count, -0.1, 1.1)), chance.uniforms(count, 0, 0.8)])
    knots[:, 0] += 0.12 * chance.noise(count)
    knots[[0, -1], 1] = 1.1
    line = rounded(knots, chance.choice((0, 2, 3, 4)))
    if chance.maybe(0.25):
        line += 0.008 * chance.noise(line.size).reshape(line.shape)
    return line[:, ::-1] if chance.maybe(0.3) else line
