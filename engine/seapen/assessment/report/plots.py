"""The report's drawings, as SVG."""

import warnings
from collections.abc import Sequence
from io import BytesIO

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from seapen.assessment.basis import Basis
from seapen.assessment.report.figures import usage
from seapen.assessment.report.plan import rated_plan
from seapen.assessment.report.tables import CHECKS
from seapen.assessment.verdict import Component, Verdict
from seapen.formats.plans.features import Feature

WIDTH = 6.9  # inches, that of the page's text
INK, GREY, RED = "#1d2b36", "#a9b1b8", "#b3261e"
_COLOURS = ListedColormap(["#9cc7e0", "#4f9ac7", "#1b5e8c", "#e8a317"]).with_extremes(over=RED)
_BANDS = BoundaryNorm([0.0, 0.25, 0.5, 0.75, 1.0 + 1e-12], _COLOURS.N)
_MOST_LABELS = 40
_MARKERS = {"buoy": ("o", 42), "anchor": ("^", 20), "plate": ("s", 11), "point": (".", 16)}  # a plate shows on its buoy


def rendered(figure: Figure, file_format: str = "svg") -> bytes:
    content = BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the tables have the same names, in any script
        figure.savefig(content, format=file_format)
    return content.getvalue()


def plain_axes(height: float) -> tuple[Figure, Axes]:
    figure = Figure(figsize=(WIDTH, height), layout="constrained")
    axes = figure.subplots()
    axes.spines[["top", "right"]].set_visible(False)
    axes.tick_params(labelsize=7)
    return figure, axes


def shortened(text: str, length: int = 36) -> str:
    return text if len(text) <= length else f"{text[: length - 3]}..."


def plan(basis: Basis, verdict: Verdict) -> bytes:
    """From above, as built, with each part in the colour of its highest utilisation."""
    design, model = basis.design, basis.model
    rated = rated_plan(basis, verdict)
    features, highest = [each for each, _ in rated], {(each.kind, each.name): found for each, found in rated}

    def colour(feature: Feature) -> str | tuple[float, float, float, float]:
        found = highest[feature.kind, feature.name]
        return GREY if found is None else _COLOURS(int(_BANDS(found)))

    spans = np.ptp(model.nodes["position"][:, :2], axis=0) + 1.0
    figure, axes = plain_axes(float(np.clip(1.0 + 6.0 * spans[1] / spans[0], 2.6, 4.6)))
    paths = [each for each in features if each.shape != "point"]
    outlines = [(f.places if f.shape == "path" else np.vstack([f.places, f.places[:1]]))[:, :2] for f in paths]
    axes.add_collection(LineCollection(outlines, colors=[colour(each) for each in paths], linewidths=1.4))
    for kind, (marker, size) in _MARKERS.items():
        if points := [each for each in features if (each.shape, each.kind) == ("point", kind)]:
            x, y, _ = np.concatenate([each.places for each in points]).T
            axes.scatter(x, y, size, [colour(each) for each in points], marker=marker, zorder=3)
            axes.scatter([], [], 16, INK, marker=marker, label=kind)
    axes.plot([], [], color=GREY, label="unchecked")
    _label(axes, [each for each in features if each.kind in ("anchor", "cage") or each.name in design.points])
    axes.set_aspect("equal", adjustable="datalim")
    axes.margins(0.08)
    axes.set_xlabel("East, m", fontsize=7)
    axes.set_ylabel("North, m", fontsize=7)
    figure.legend(loc="outside lower center", ncols=5, fontsize=7, frameon=False)
    bar = figure.colorbar(ScalarMappable(_BANDS, _COLOURS), ax=axes, extend="max", shrink=0.7, aspect=28, pad=0.02)
    bar.set_label("Utilisation", fontsize=7)
    bar.ax.tick_params(labelsize=7)
    return rendered(figure)


def _label(axes: Axes, features: Sequence[Feature]) -> None:
    """A grid's parts go by their own short names."""
    for each in features if len(features) <= 3 * _MOST_LABELS else ():
        x, y, _ = each.places.mean(axis=0)
        in_grid = each.kind == "cage" or ".anchor." in each.name
        text = shortened(each.name.rpartition(".")[2] if in_grid else each.name, 20)
        offset = (0, -2.5) if each.kind == "cage" else (0, 4) if y >= 0 else (0, -9)
        axes.annotate(text, (x, y), offset, textcoords="offset points", ha="center", fontsize=6.5, parse_math=False)


def utilisations(rows: Sequence[Component]) -> bytes:
    rows = rows[:_MOST_LABELS][::-1]
    figure, axes = plain_axes(0.6 + 0.17 * len(rows))
    values = [row.utilisation for row in rows]
    bars = axes.barh(range(len(rows)), values, 0.7, color=[_COLOURS(int(_BANDS(value))) for value in values])
    axes.bar_label(bars, [usage(value) for value in values], padding=2, fontsize=7)
    names = [", ".join(dict.fromkeys((shortened(row.type), CHECKS[row.check], row.limit_state))) for row in rows]
    axes.set_yticks(range(len(rows)), names, parse_math=False)
    axes.axvline(1.0, color=INK, linewidth=0.8, linestyle="--")
    axes.set_xlim(0.0, 1.1 * max(1.0, *values))
    axes.set_ylim(-0.6, len(rows) - 0.4)
    axes.set_xlabel("Utilisation", fontsize=7)
    return rendered(figure)


def roses(verdict: Verdict) -> bytes:
    """The design weather, and the highest intact utilisation, by the bearing that the weather comes from."""
    cases = {case.name: case.weather for case in verdict.cases if case.weather and case.limit_state == "ultimate"}
    utilisation = {case.name: case.utilisation for case in verdict.cases}
    panels = {
        "Current, m/s": {name: weather.current for name, weather in cases.items()},
        "Hs, m": {name: weather.hs for name, weather in cases.items()},
        "Wind, m/s": {name: weather.wind for name, weather in cases.items()},
        "Highest utilisation, intact": {name: utilisation[name] or 0.0 for name in cases},
    }
    bearings = sorted({weather.bearing % 360 for weather in cases.values()})
    width = min(45.0, *np.diff(bearings, append=bearings[0] + 360.0))
    figure = Figure(figsize=(WIDTH, 1.95), layout="constrained")
    for number, (title, values) in enumerate(panels.items(), start=1):
        axes = figure.add_subplot(
            1, len(panels), number, projection="polar", theta_direction=-1, theta_offset=np.pi / 2
        )
        sizes = [max(size for name, size in values.items() if cases[name].bearing % 360 == b) for b in bearings]
        colours = [_COLOURS(int(_BANDS(size))) for size in sizes] if number == len(panels) else "#6b8799"
        axes.bar(np.radians(bearings), sizes, np.radians(0.85 * width), color=colours)
        axes.set_xticks(np.radians([0, 90, 180, 270]), list("NESW"))
        axes.set_yticks(MaxNLocator(5).tick_values(0.0, max(sizes) or 1.0)[-1:])
        axes.tick_params(labelsize=6.5, pad=-2)
        axes.grid(linewidth=0.3)
        axes.set_axisbelow(True)
        axes.set_title(title, fontsize=7.5)
    return rendered(figure)
