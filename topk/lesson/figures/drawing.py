"""A figure's picture, with any edges of a reader's list that are no shifts."""

from topk.draw.detours import with_detours
from topk.draw.picture import Picture, draw_stage
from topk.model.edges import is_shift
from topk.paper.printed_figures import Figure
from topk.paper.scenes import Scene


def draw_figure(figure: Figure, scene: Scene, *, changes: bool) -> Picture:
    """The scene's edges are drawn even if the figure lacks them."""
    n = scene.n
    shifts = {edge for edge in scene.edges if is_shift(*edge, n)}
    picture = draw_stage(n, figure.stage, figure.size, changes=changes, absent=sorted(shifts))
    return with_detours(picture, [edge for edge in scene.edges if edge not in shifts], n, "absent")
