"""Small designs for tests of the service."""

from math import sin, tau

_PARTS = """\
# A buoy on a rope, at Frøya.
name: Marker
site: {depth: 20}
line_types:
  rope: {diameter: 0.024, mass_per_length: 0.5, axial_stiffness: 800000}
points:
  block: {kind: fixed, position: [0, 0, -20]}
  marker: {kind: buoy, position: [0, 0, -0.5], shape: cylinder, diameter: 1.0, height: 2.0, mass: 500}
lines:
  riser: {a: block, b: marker, sections: [{type: rope, length: 18.5, segments: 8}]}
"""


def marker_in_waves(duration):
    """Case 0, `still`, is static. Case 1, `waves`, settles for 4 s and then lasts for `duration`."""
    return f"""{_PARTS}cases:
  - name: still
  - name: waves
    waves: {{kind: regular, height: 0.5, period: 4, direction: {{from: 270}}}}
    ramp: 4
    duration: {duration}
"""


MARKER = marker_in_waves(16)

# With its fine mesh this computes for far longer than any test waits.
ENDLESS = marker_in_waves(20_000).replace("segments: 8", "segments: 400")

# An unmoored buoy floats in still water, but has no equilibrium in a current.
ADRIFT = """\
site: {depth: 20}
points:
  drifter: {kind: buoy, position: [0, 0, 0], shape: cylinder, diameter: 1.0, height: 2.0, mass: 500}
cases:
  - name: before
  - name: current
    current: {speed: 1.0, direction: {towards: 90}}
  - name: after
"""

# A weightless tie whose end is drawn to and fro once in 10,000 s, for three hours.
STRETCHED = """\
name: Stretched
site: {depth: 20}
line_types:
  rope: {diameter: 0.001, mass_per_length: 0.001, axial_stiffness: 500000, breaking_load: 200000}
points:
  west: {kind: fixed, position: [-11, 0, -1]}
  east: {kind: fixed, position: [11, 0, -1]}
lines:
  tie: {a: west, b: east, sections: [{type: rope, length: 20, segments: 1}]}
cases:
  - name: slow
    motions: {east: {amplitude: [0.4, 0, 0], period: 10000}}
    ramp: 1
    settle: 0
    duration: 10800
    frame_interval: 2
"""


def stretched_tension(time):
    return 500_000 / 20 * (2 + 0.4 * sin(tau * time / 10_000))
