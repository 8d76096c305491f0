"""The kernels that numba compiles, and the code that runs them."""
