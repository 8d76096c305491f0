"""The Shifts page: each stage of the graph, and why it keeps or drops an edge."""
