"""What the engine's kernels are written with: two decorators, and instructions that numba lacks."""

from collections.abc import Callable
from typing import Any, cast

from llvmlite import ir
from numba.core import cgutils, types
from numba.extending import intrinsic

from topk.support.compiling import inlined, kernel

__all__ = ["VECTOR", "choose", "inlined", "insert_into_vector", "kernel", "prefetch"]

VECTOR = 16  # how many int32 values `insert_into_vector` works on


def _choose(typing_context: Any, condition: Any, if_true: Any, if_false: Any) -> Any:
    """`a if condition else b` without a branch, for conditions that cannot be predicted."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        choice = builder.select(*arguments)
        choice.set_metadata("unpredictable", builder.module.add_metadata([]))
        return choice

    return types.int64(types.boolean, types.int64, types.int64), build


def _prefetch(typing_context: Any, array: Any, index: Any) -> Any:
    """Start loading array[index] into the cache. An index past the end is harmless."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        start = context.make_array(array)(context, builder, arguments[0]).data
        address = builder.bitcast(builder.gep(start, [arguments[1]]), cgutils.voidptr_t)
        flags = [cgutils.int32_t(flag) for flag in (0, 3, 1)]  # to read, to keep, as data
        shape = ir.FunctionType(ir.VoidType(), [value.type for value in (address, *flags)])
        hint = builder.module.declare_intrinsic("llvm.prefetch.p0", fnty=shape)
        builder.call(hint, [address, *flags])

    return types.void(array, types.intp), build


def _insert_into_vector(typing_context: Any, array: Any, start: Any, value: Any) -> Any:
    """Insert a value among the ascending array[start : start + VECTOR]. The largest drops out.

    Each entry becomes min(itself, max(the entry before it, value)). Vector instructions do that
    for all entries at once, with no branch.
    """

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        vector = ir.VectorType(cgutils.int32_t, VECTOR)
        data = context.make_array(array)(context, builder, arguments[0]).data
        address = builder.bitcast(builder.gep(data, [arguments[1]]), vector.as_pointer())
        entries = builder.load(address, align=4)
        first = builder.insert_element(vector(None), arguments[2], cgutils.int32_t(0))
        new = builder.shuffle_vector(first, first, vector([0] * VECTOR))
        before = builder.shuffle_vector(entries, new, vector([VECTOR, *range(VECTOR - 1)]))
        larger = builder.select(builder.icmp_signed(">", before, new), before, new)
        least = builder.select(builder.icmp_signed("<", entries, larger), entries, larger)
        builder.store(least, address, align=4)

    return types.void(array, types.intp, types.int32), build


choose = cast(Callable[[Any, int, int], int], intrinsic(_choose))
prefetch = cast(Callable[[Any, int], None], intrinsic(_prefetch))
insert_into_vector = cast(Callable[[Any, int, int], None], intrinsic(_insert_into_vector))
