"""A graph of subsets as a pyvis network, in the form that assets/js/graph reads."""

from typing import Any

from pyvis.network import Network

from topk.draw.graph_data import graph_data
from topk.draw.picture import Picture


def network_data(picture: Picture) -> dict[str, Any]:
    data, network = graph_data(picture), Network(directed=True)
    for node in data["nodes"]:
        # One by one: add_nodes would turn the id "0101" into 101.
        network.add_node(node.pop("id"), color=None, **node)
    for edge in data["edges"]:
        network.add_edge(edge.pop("from"), **edge)
    nodes = [{k: v for k, v in node.items() if v is not None} for node in network.nodes]
    return data | {"nodes": nodes, "edges": network.edges}
