"""A figure's picture, with any edges of a reader's list that are no shifts."""

from topk.draw.picture import Picture, draw_stage
from topk.paper.printed_figures import Figure
from topk.paper.scenes import Scene


def draw_figure(figure: Figure, scene: Scene, *, changes: bool) -> Picture:
    """The scene's edges are drawn even if the figure lacks them."""
    return draw_stage(scene.n, figure.stage, figure.size, changes=changes, absent=scene.edges)
