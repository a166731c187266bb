"""A case's frames as a 3D view in a notebook."""

from typing import TYPE_CHECKING, Any

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import to_hex
from numpy.typing import NDArray

if TYPE_CHECKING:
    import xarray

_TENSION = colormaps["plasma"].with_extremes(bad="#555555")
_PLAIN = {"span_nodes": "#222222", "panel_nodes": "#8fb3a8", "crop_segment_nodes": "#6b4f2a"}
_SHORTEST_FRAME_MS = 40


def animate(results: "xarray.Dataset", *, width: int = 800, height: int = 480) -> Any:
    """A widget that plays what `open_results` gave. Lines are coloured by tension; a body's hull is not drawn.

    It needs a running kernel, and `pip install 'seapen[notebook]'`.
    """
    try:
        import ipywidgets as widgets
        import pythreejs as three
    except ImportError:
        raise ImportError("The notebook view needs pythreejs: pip install 'seapen[notebook]'") from None
    if "position" not in results:
        raise ValueError("These results have no frames. Open them without `frames=False`.")

    # About the farm's middle, since float32 is coarse in map coordinates.
    positions, times = results.position.values, results.frame_time.values
    low, high = positions[0].min(axis=0), positions[0].max(axis=0)
    positions = (positions - [*(low + high)[:2] / 2, 0.0]).astype(np.float32)
    size = max(float(np.linalg.norm(high - low)), 1.0)
    tension = results.tension.values if "tension" in results else np.empty((len(times), 0))
    largest = float(np.nanmax(tension, initial=1.0))

    def lines_of(nodes: NDArray[np.int32], colour: str | None) -> Any:
        attributes = {"position": three.BufferAttribute(positions[0, nodes])}
        if colour is None:
            attributes["color"] = three.BufferAttribute(np.zeros((len(nodes), 3), np.float32))
        material = three.LineBasicMaterial(**{"color": colour} if colour else {"vertexColors": "VertexColors"})
        return three.LineSegments(three.BufferGeometry(attributes=attributes), material, frustumCulled=False)

    edges = {name: _edges(results[name].values) for name in ("segment_nodes", *_PLAIN) if name in results}
    parts = {name: lines_of(nodes, _PLAIN.get(name)) for name, nodes in edges.items()}
    clock = widgets.Label()

    def show(frame: int) -> None:
        for name, part in parts.items():
            part.geometry.attributes["position"].array = positions[frame, edges[name]]
        if lines := parts.get("segment_nodes"):
            colours = _TENSION(tension[frame] / largest)[:, :3].astype(np.float32)
            lines.geometry.attributes["color"].array = np.repeat(colours, 2, axis=0)
        clock.value = f"{times[frame]:.1f} s"

    show(0)
    water = three.MeshBasicMaterial(color="#5fa8d3", transparent=True, opacity=0.15, side="DoubleSide")
    surface = three.Mesh(three.PlaneGeometry(size, size), water)
    eye = (0.3 * size, -0.7 * size, 0.3 * size)
    camera = three.PerspectiveCamera(position=eye, up=(0, 0, 1), aspect=width / height, near=size / 500, far=size * 20)
    camera.lookAt((0, 0, 0))
    scene = three.Scene(children=[*parts.values(), surface, camera], background="#f4f8fa")
    view = three.Renderer(scene, camera, [three.OrbitControls(camera)], width=width, height=height, antialias=True)

    last, interval = len(times) - 1, 1000 * float(times[1] - times[0]) if len(times) > 1 else 0
    play = widgets.Play(max=last, interval=max(round(interval), _SHORTEST_FRAME_MS), repeat=True)
    slider = widgets.IntSlider(max=last, readout=False)
    widgets.jslink((play, "value"), (slider, "value"))
    slider.observe(lambda change: show(change["new"]), "value")
    return widgets.VBox([view, widgets.HBox([play, slider, clock, widgets.HTML(_legend(largest))])])


def _edges(cells: NDArray[np.int32]) -> NDArray[np.int32]:
    """The nodes at the ends of each edge, in pairs, of segments or of panels."""
    return cells.ravel() if cells.shape[1] == 2 else np.stack([cells, np.roll(cells, -1, axis=1)], axis=-1).ravel()


def _legend(largest: float) -> str:
    stops = ", ".join(to_hex(_TENSION(share)) for share in np.linspace(0.0, 1.0, 8))
    style = f"display: inline-block; width: 8em; height: 0.7em; background: linear-gradient(90deg, {stops})"
    return f'Tension 0 <span style="{style}"></span> {largest / 1000:,.1f} kN'
