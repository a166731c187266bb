"""A longline: its backbone, crop, floats, end buoys and legs."""

from math import ceil

import numpy as np

from seapen.arrays import Floats, Indices
from seapen.design.longlines import Longline, LonglineBuoy
from seapen.design.materials import LineType
from seapen.errors import design_error
from seapen.model.builder import Builder
from seapen.model.crop_sections import crop_weight
from seapen.model.crops import add_crop, check_crop
from seapen.model.hangers import Hanger, add_hanger, net_buoyancy, size_hanger
from seapen.model.hanging import Piece, weight_in_water
from seapen.model.legs import add_leg, lay_leg
from seapen.model.lines import add_line_through
from seapen.model.mesh import PointPart
from seapen.model.points import lash_buoy

_FEWEST_SEGMENTS = 24  # of a backbone
_SEGMENTS_PER_DEPTH = 8  # of a leg
_ENDS = "AB"


def add_longlines(builder: Builder) -> None:
    for name, longline in builder.design.longlines.items():
        builder.path = ("longlines", name)
        _LonglineBuilder(builder, name, longline).build()


class _LonglineBuilder:
    def __init__(self, builder: Builder, name: str, longline: Longline) -> None:
        self.builder, self.name, self.longline = builder, name, longline
        self.design, self.site = builder.design, builder.site
        depth = longline.depth or longline.buoy.full_height / 2  # a first guess at the buoys' draft
        self.ends: Floats = np.array([(*end, -depth) for end in longline.ends])
        self.span = float(np.linalg.norm(self.ends[1] - self.ends[0]))
        self.along: Floats = (self.ends[1] - self.ends[0]) / self.span

    def build(self) -> None:
        builder, longline, gaps = self.builder, self.longline, self.longline.crop.count + 1
        check_crop(self.design, longline.crop.type, self.span / gaps, (*builder.path, "crop", "count"))
        if builder.seabed.penetration(self.ends).max() >= 0.0:
            message = f"a backbone {-self.ends[0, 2]:g} m deep is not above the seabed. Raise it."
            raise design_error((*builder.path, "depth"), message)
        legs = [
            lay_leg(builder, longline.legs, end, place, way * self.along, self._longest_segment)
            for end, place, way in zip(_ENDS, self.ends, (-1.0, 1.0), strict=True)
        ]
        per_gap = ceil(max(_FEWEST_SEGMENTS, longline.floats.count + 1 if longline.floats else 0) / gaps)
        nodes = self._add_backbone(gaps * per_gap, float(np.mean([leg.line.shape.horizontal for leg in legs])))
        add_crop(builder, self.name, longline.crop.type, nodes[per_gap:-1:per_gap], group=0, shelters=False)
        left_to_ends = self._add_floats(nodes, self._weight())
        for end, node, leg in zip(_ENDS, nodes[[0, -1]].tolist(), legs, strict=True):
            builder.parts.points[f"{self.name}.end.{end}"] = PointPart("free", node)
            add_leg(builder, self.name, end, longline.legs, leg, node)
            hanger = self._hanger(longline.buoy, "buoy", left_to_ends / 2 - leg.line.shape.lift_b)
            self._add_buoy("buoy", end, node, longline.buoy, hanger)

    def _longest_segment(self, kind: LineType) -> float:
        return self.site.depth / _SEGMENTS_PER_DEPTH

    def _weight(self) -> float:
        """N in water, of the backbone and its crop."""
        crop, backbone = self.longline.crop, self.design.line_types[self.longline.backbone]
        of_crop = crop.count * crop_weight(self.design, self.design.crop_types[crop.type]) * self.site.gravity
        return of_crop + self.span * weight_in_water(backbone, self.site)

    def _add_backbone(self, segments: int, tension: float) -> Indices:
        """Cut so that the legs' pull stretches it from end to end."""
        builder, name = self.builder, f"{self.name}.backbone"
        kind = self.design.line_types[self.longline.backbone]
        strains, forces = np.transpose(kind.curve)
        length = self.span / (1.0 + float(np.interp(tension, forces, strains)))
        builder.begin("line", name)
        nodes = builder.add_nodes(np.linspace(self.ends[0], self.ends[1], segments + 1))
        add_line_through(builder, name, "frame", nodes.tolist(), [Piece(kind, length, segments)])
        builder.note_section(name, self.longline.backbone, length)
        return nodes

    def _add_floats(self, backbone: Indices, weight: float) -> float:
        """Returns the share of `weight` that they leave to the two ends."""
        if (floats := self.longline.floats) is None:
            return weight
        if self.longline.depth and not floats.line:  # they are under, and lift all that they can
            hanger, carried = Hanger(floats.full_height, 0.0, 0.0), net_buoyancy(self.site, floats)
        else:
            hanger = self._hanger(floats, "floats", carried := weight / (floats.count + 1))
        places = np.arange(1, floats.count + 1) / (floats.count + 1) - 0.5
        # A tie goes towards the middle, so that the two halves are alike.
        nearest = np.floor((len(backbone) - 1) * (0.5 + places * (1 - 1e-9)) + 0.5).astype(int)
        for number, node in enumerate(backbone[nearest].tolist(), start=1):
            self._add_buoy("float", str(number), node, floats, hanger)
        return weight - floats.count * carried

    def _hanger(self, buoy: LonglineBuoy, key: str, load: float) -> Hanger:
        line = self.design.line_types[buoy.line] if buoy.line else None
        hanger = size_hanger(self.site, buoy, line, self.longline.depth, load)
        if hanger.shortfall:
            advice = "Add buoyancy, or lighten the crop" + (", or ease the pretension." if key == "buoy" else ".")
            message = f"longline {self.name} sinks: each of these is {hanger.shortfall:.0f} N short of its load."
            raise design_error((*self.builder.path, key), f"{message} {advice}")
        return hanger

    def _add_buoy(self, kind: str, label: str, node: int, buoy: LonglineBuoy, hanger: Hanger) -> None:
        builder, name = self.builder, f"{self.name}.{kind}.{label}"
        if buoy.line:
            names = name, f"{self.name}.{kind}_line.{label}"
            add_hanger(builder, names, node, buoy, buoy.line, hanger, (*builder.path, "depth"))
        else:
            builder.begin("point", name)
            lash_buoy(builder, name, buoy, node)
