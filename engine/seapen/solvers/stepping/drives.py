"""Points that a case moves to and fro."""

from collections.abc import Sequence
from math import tau

import numpy as np

from seapen.arrays import Floats, Records
from seapen.compute import rows
from seapen.compute.algebra import three
from seapen.compute.jit import inline
from seapen.compute.native import Vec
from seapen.compute.series import sine_and_cosine
from seapen.design.cases import Case
from seapen.environment.kinematics import fade
from seapen.model.mesh import Model, record

DRIVE = record(slot="i8", centre="3f8", sine="3f8", cosine="3f8", frequency="f8", ramp="f8")


def plan_drives(model: Model, cases: Sequence[Case], nodes: Floats, step: float) -> Records:
    """Also sets the starting speed of a point that is driven with no ramp."""
    drives = []
    for number, case in enumerate(cases):
        for name, motion in case.motions.items():
            if motion.period and any(motion.amplitude):
                node, phase = model.parts.points[name].node, np.radians(motion.phase_deg)
                slot, frequency = node * len(cases) + number, tau / motion.period
                sine, cosine = motion.amplitude * np.cos(phase), motion.amplitude * np.sin(phase)
                centre = model.nodes["position"][node] + motion.offset
                drives.append((slot, centre, sine, cosine, frequency, case.ramp_time))
                if not case.ramp_time:
                    travel = sine * np.sin(frequency * step) + cosine * (1.0 - np.cos(frequency * step))
                    for row in (rows.VELOCITY, rows.LAST_VELOCITY):
                        nodes[row : row + 3, slot] = travel / step
    return np.array(drives, dtype=DRIVE)


@inline
def driven_position(drive: Records, time: float) -> Vec:
    sine, cosine = sine_and_cosine(drive.frequency * time)
    return three(drive.centre, 0) + fade(time, drive.ramp) * (
        sine * three(drive.sine, 0) + cosine * three(drive.cosine, 0)
    )
