"""Seeded random inputs. The paper does not say which distribution it drew from."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from topk.engine.exact import Array
from topk.engine.plan import whole_number


@dataclass(frozen=True)
class Distribution:
    title: str
    draw: Callable[[np.random.Generator, int], Array]


def _integers(low: int, high: int) -> Callable[[np.random.Generator, int], Array]:
    return lambda random, n: random.integers(low, high, n, endpoint=True)


DISTRIBUTIONS: dict[str, Distribution] = {
    "uniform": Distribution("Integers from 1 to 10⁶", _integers(1, 10**6)),
    "wide": Distribution("Integers from 1 to 10¹²", _integers(1, 10**12)),
    "floats": Distribution("Floats from 0 to 1", lambda random, n: random.random(n)),
    "ties": Distribution("Heavy ties: integers from 1 to 10", _integers(1, 10)),
    "mixed-signs": Distribution("Mixed signs: integers within ±10⁶", _integers(-(10**6), 10**6)),
    "log-normal": Distribution("Log-normal floats", lambda random, n: random.lognormal(size=n)),
    "narrow": Distribution(
        "Nearly equal: integers from 10⁶ to 1.1 × 10⁶", _integers(10**6, 11 * 10**5)
    ),
}


def generate(name: str, n: int, seed: int) -> Array:
    """n numbers, the same ones for the same seed."""
    if name not in DISTRIBUTIONS:
        raise ValueError(f"Unknown distribution {name!r}. Choose from {', '.join(DISTRIBUTIONS)}.")
    random = np.random.default_rng(whole_number("seed", seed))
    return DISTRIBUTIONS[name].draw(random, whole_number("n", n))
