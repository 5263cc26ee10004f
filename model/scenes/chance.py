"""The one source of randomness of a scene."""

import math
import random
from collections.abc import Mapping
from typing import TypeVar

import numpy as np

from model.scenes.geometry import Array

T = TypeVar("T")


class Chance(random.Random):
    def __init__(self, seed: str) -> None:
        super().__init__(seed)
        self.arrays = np.random.default_rng(self.getrandbits(64))

    def maybe(self, probability: float) -> bool:
        return self.random() < probability

    def log_uniform(self, low: float, high: float) -> float:
        return math.exp(self.uniform(math.log(low), math.log(high)))

    def weighted(self, weights: Mapping[T, float]) -> T:
        return self.choices(list(weights), list(weights.values()))[0]

    def sign(self) -> int:
        return self.choice((-1, 1))

    def noise(self, count: int) -> Array:
        return self.arrays.standard_normal(count)

    def uniforms(self, count: int, low: float = 0, high: float = 1) -> Array:
        return self.arrays.uniform(low, high, count)
