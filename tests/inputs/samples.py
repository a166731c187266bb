"""A small, good input for each reader."""

import gzip
from io import BytesIO
from itertools import product

import xarray
from openpyxl import Workbook

from seapen.design.source import Source
from tests.engine.designs import example_path
from tests.exchange.files import moordyn_file
from tests.site.records import FROM, SPEEDS, TIMES, table
from tests.support.designs import MARKER


def _small(name):
    design = Source(example_path(name).read_text(encoding="utf-8")).data
    for layout in (*design.get("grids", {}).values(), *design.get("steel_systems", {}).values()):
        layout.update(rows=1, columns=1)
    design["cases"] = [{key: value for key, value in case.items() if key != "breaks"} for case in design["cases"][:3]]
    return design


_KINDS = "parts salmon-cage mussel-longline shellfish-rafts submerged-cage steel-cages globe feed-barge well-boat"
DESIGNS = {name: _small(name) for name in _KINDS.split()}
DESIGN_TEXTS = [MARKER.encode(), example_path("parts").read_bytes()]

MOORDYN = [
    moordyn_file().encode(),
    moordyn_file(
        points="1 Fixed 0 0 -50 0 0 0 0\n2 Coupled 100 0 -5 0 0 0 0\n3 Free 50 0 -30 20 0.1 0.5 1",
        lines="1 rope 1 3 54 6 -\n2 rope 3 2 55 6 -",
        options="50 WtrDpth\n1025 rho\n9.81 g\n3e6 kBot\n3e5 cBot\n0.001 dtM",
    ).encode(),
]


def _wamit():
    periods, modes = (4.0, 6.0, 9.0), range(1, 7)
    rows = {
        ".1": [(t, k, k, 10.0 + t, 2.0 / t) for t, k in product(periods, modes)],
        ".3": [(t, way, k, 5.0, 36.9, 4.0, 3.0) for t, way, k in product(periods, (0.0, 90.0), modes)],
        ".hst": [(i, j, 360.0 * (i == j == 3)) for i, j in product(modes, modes)],
        ".8": [(t, 0.0, 0.0, k, 1.0, 0.0, 1.0, 0.0) for t, k in product(periods, (1, 2, 6))],
        ".12d": [(a, b, 0.0, 0.0, k, 1.0, 0.0, 1.0, 0.0) for a, b, k in product(periods, periods, modes) if a <= b],
    }
    return {ending: "".join(" ".join(map(str, row)) + "\n" for row in each).encode() for ending, each in rows.items()}


WAMIT = _wamit()
WAMIT_DESIGN = """\
site: {depth: 50}
bodies:
  barge:
    hull: {shape: box, size: [30, 12, 5], centre: [0, 0, 0.5]}
    mass: 738000
    centre_of_gravity: [0, 0, 0]
    radii_of_gyration: [4.2, 7.5, 7.8]
    hydrodynamics: {wamit: barge}
"""


def workbook(rows):
    book, stream = Workbook(), BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(stream)
    return stream.getvalue()


def _short(text):
    return "\n".join(text.split("\n")[:14]).encode()


_RECORD = xarray.Dataset(
    {"hs": ("time", SPEEDS, {"units": "m"}), "wind_speed": ("time", 20 * SPEEDS, {"units": "m s-1"})}, {"time": TIMES}
)
RECORD_TEXTS = [
    _short(table("Current at 5 m\ntime;speed (cm/s);direction towards (deg)", "{t};{cm:.1f};{d}")),
    _short(table("date,clock,u 5m [m/s],v 5m [m/s],Hs (m)", "{t:%d.%m.%Y},{t:%H:%M},{e:.3f},{n:.3f},{v}")),
    _short(
        table("#YY MM DD hh mm WDIR WSPD WVHT DPD\n#yr mo dy hr mn degT m/s m sec", "{t:%Y %m %d %H %M} {f} 5 {v} 7")
    ),
]
RECORD_WORKBOOK = workbook([("time", "wind speed (m/s)", "wind from"), *zip(TIMES[:12], SPEEDS, FROM, strict=False)])
RECORD_BINARIES = [
    gzip.compress(RECORD_TEXTS[2], mtime=0),
    *(bytes(_RECORD.to_netcdf(engine=engine)) for engine in ("scipy", "h5netcdf")),
]

SOUNDINGS = [
    b"x,y,depth\n" + b"".join(b"%d,%d,%d\n" % (x, y, 20 + x // 25) for x, y in product((-50, 0, 50), repeat=2)),
    b"ncols 3\nnrows 2\nxllcorner -60\nyllcorner -40\ncellsize 40\nNODATA_value -9999\n20 20 21\n20 20 22\n",
]
SOUNDED_DESIGN = MARKER.replace("{depth: 20}", "{depth: 20, seabed: {soundings: {file: data}}}").replace(
    "position: [0, 0, -20]", "position: [0, 0, -20], on_seabed: true"
)
CATALOGUE = b"""\
name,kind,nominal diameter (mm),mass per length,EA (MN),MBL (kN),mass,source
long-link-30,chain,30,16.1,77,880,,Certificate 7
riser-24,rope,24,0.5,0.8,95,,Supplier's list
bow-90,shackle,,,,883,9.5,
"""
CATALOGUED_DESIGN = "catalogues: [data]\n" + MARKER.replace(
    "diameter: 0.024, mass_per_length: 0.5, axial_stiffness: 800000", "catalogue: riser-24"
)
