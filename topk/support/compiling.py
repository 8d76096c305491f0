"""How a function is compiled with numba. Import this only for large jobs, as numba loads slowly."""

import pickle
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import Any, TypeVar, cast

import numba

F = TypeVar("F", bound=Callable[..., Any])

# Kernels allocate nothing, so they can do without numba's reference counting (`_nrt`).
_OPTIONS: dict[str, Any] = {"nogil": True, "_nrt": False}
# A full disk, a damaged cache, or an older version's cache that names a class which is now gone.
_CACHE_FAULTS = (OSError, EOFError, pickle.UnpicklingError, AttributeError, ImportError)


def kernel(function: F) -> F:
    """Compile on first use and run without the GIL. The disk cache is used only if it works."""
    uncached = numba.njit(**_OPTIONS)(function)
    try:
        current = numba.njit(cache=True, **_OPTIONS)(function)
    except RuntimeError:  # numba found no folder that it can write to
        return cast(F, uncached)

    @wraps(function)
    def call(*arguments: Any) -> Any:
        nonlocal current
        try:
            return current(*arguments)
        except _CACHE_FAULTS:
            with suppress(OSError):
                current.recompile()  # empties the cache's index, so the next process writes anew
            current = uncached
            return current(*arguments)

    return cast(F, call)


def inlined(function: F) -> F:
    """A helper that is compiled into the kernels that call it."""
    return cast(F, numba.njit(forceinline=True, **_OPTIONS)(function))
