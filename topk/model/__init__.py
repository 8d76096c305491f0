"""The paper, written to be read: subsets, shifts, the DAGs and the five algorithms."""
