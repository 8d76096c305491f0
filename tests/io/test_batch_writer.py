"""The compiled writers against the plain ones, which define the formats."""

import tracemalloc
from decimal import Decimal
from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.engine.paths import always_compiled
from tests.engine.strategies import any_values, options
from topk import top_k
from topk.engine import members
from topk.engine.distributions import DISTRIBUTIONS, generate
from topk.io.write import batch_writer, writer
from topk.io.write.output import FORMATS, ranking_chunks
from topk.support.text import format_number

awkward_names = st.text(' ",;\t\r\n=+-@＝a1.eé東\x1b', max_size=4) | st.text(max_size=40)
any_decimals = st.lists(
    st.builds(
        lambda digits, exponent: Decimal(f"{digits}e{exponent}"),
        st.integers(-999, 999),
        st.sampled_from([-40, -31, -19, -18, -17, -7, -2, 0, 3, 16, 35]),
    ),
    max_size=4,
)


def assert_same_text(form, best, values, names):
    used = best.indices_in_reach(len(best))
    fast = batch_writer.FORMATS[form](best.batches(len(best)), used, values, names)
    assert "".join(fast) == "".join(FORMATS[form](best[:], values, names))


@pytest.mark.parametrize("form", FORMATS)
@settings(max_examples=150)
@given(any_values | any_decimals, options, st.data())
def test_any_numbers_and_names(form, values, query, data):
    count = len(values)
    names = data.draw(st.none() | st.lists(awkward_names, min_size=count, max_size=count))
    batch, chunk = (data.draw(st.sampled_from([1, 30, 10**6])) for _ in range(2))
    with (
        always_compiled(),
        patch.object(members, "BATCH", batch),
        patch.object(writer, "CHUNK_SIZE", chunk),
    ):
        assert_same_text(form, top_k(values, 70, **query), values, names)


@settings(max_examples=300)
@given(st.lists(awkward_names, min_size=3, max_size=3))
def test_a_name_is_escaped_alike_in_every_place_of_a_row(names):
    assert_same_text("csv", top_k([1, 2, 4], 7), [1, 2, 4], names)


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("distribution", DISTRIBUTIONS)
def test_longer_rankings(form, distribution):
    values = generate(distribution, 40, 1)
    assert_same_text(form, top_k(values, 10_500), values, None)


def test_the_ends_of_64_bits():
    values = [-(2**62), -(2**62), 2**63 - 1]
    assert_same_text("table", top_k(values, 7), values, None)
    tenths = [Decimal(value) / 10 for value in values]
    assert_same_text("table", top_k(tenths, 7), tenths, None)


@pytest.mark.parametrize("form", FORMATS)
def test_one_very_long_name(form):
    names = ["é" * 100_000, *"abcdefg"]
    assert_same_text(form, top_k(range(8), 255), range(8), names)


@pytest.mark.parametrize("form", FORMATS)
def test_a_name_of_a_megabyte_is_written_a_few_rows_at_a_time(form):
    values, names = range(7), ["x" * 2**20, *"abcdef"]
    best = top_k(values, 127)
    fast = batch_writer.FORMATS[form](best.batches(127), best.indices_in_reach(127), values, names)
    for chunks in fast, FORMATS[form](best[:], values, names):
        sizes = list(map(len, chunks))
        assert sum(sizes) > 64 * 2**20
        assert max(sizes) <= 8 * 2**20


@given(st.floats() | st.floats(-1e15, 1e15) | st.floats(0, 1e-3) | st.integers())
def test_the_quicker_ways_to_write_a_sum_agree_with_the_general_one(total):
    assert writer.format_sum(total) == format_number(total)


@pytest.mark.parametrize("form", FORMATS)
def test_memory_for_writing_does_not_grow_with_k(form):
    values = generate("uniform", 1000, 0)
    best, peaks = top_k(values, 2_000_000), []
    for rows in (100_000, 200_000, 2_000_000):  # the first only loads the kernels
        done = []
        tracemalloc.start()
        chunks = ranking_chunks(form, best, rows, values, None, done.append)
        assert rows < sum(chunk.count("\n") for chunk in chunks) < rows + 3
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
        assert done == sorted(set(done))
        assert done[-1] > rows / 2
    assert peaks[2] < 2 * peaks[1]
