"""The Start page: the problem, its result, and the way into the guide."""
