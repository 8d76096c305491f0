"""Inputs that the engine's tests share."""

from hypothesis import strategies as st

small_integers = st.lists(st.integers(-6, 6), max_size=8)
edges_of_words = st.lists(
    st.builds(
        lambda sign, bits, off: sign * 2**bits + off,
        st.sampled_from([-1, 1]),
        st.sampled_from([0, 31, 32, 53, 59, 60, 61, 62, 63, 64, 90, 92, 93, 94]),
        st.integers(-2, 2),
    ),
    max_size=7,
)
decimals = st.lists(st.decimals(-5, 5, places=2), max_size=7)
fractions = st.lists(st.fractions(-3, 3, max_denominator=12), max_size=7)
tame_floats = st.lists(st.integers(-3000, 3000).map(lambda count: count / 100), max_size=8)
any_floats = st.lists(st.floats(-1e300, 1e300), max_size=7)

exact_values = small_integers | edges_of_words | decimals | fractions
any_values = exact_values | tame_floats | any_floats
options = st.fixed_dictionaries(
    {
        "largest": st.booleans(),
        "include_empty": st.booleans(),
        "size": st.none() | st.integers(0, 5),
    }
)
