"""The hinges of beams: stiff springs that hold two nodes together and keep an axis of each in line."""

from math import atan2

from seapen.arrays import Floats, Records
from seapen.compute.algebra import cross, dot, rotated, three
from seapen.compute.jit import stage
from seapen.compute.rows import ATTITUDE, FORCE, MOMENT, POSITION
from seapen.compute.tables import add_to, read3, read4


@stage
def add_joint_forces(nodes: Floats, joints: Records) -> None:
    """The aligning moment is square to the axis, so only the joint's own spring acts about it."""
    for joint in joints:
        a, b = joint.nodes[0], joint.nodes[1]
        attitude_a, attitude_b = read4(nodes, ATTITUDE, a), read4(nodes, ATTITUDE, b)
        arm = rotated(attitude_a, three(joint.offset, 0))
        pull = joint.holding * (read3(nodes, POSITION, b) - read3(nodes, POSITION, a) - arm)
        axis = rotated(attitude_a, three(joint.axis, 0))
        moment = joint.aligning * cross(axis, rotated(attitude_b, three(joint.axis, 0)))
        if joint.spring:
            across_a, across_b = (
                rotated(attitude_a, three(joint.across, 0)),
                rotated(attitude_b, three(joint.across, 0)),
            )
            moment += joint.spring * atan2(dot(axis, cross(across_a, across_b)), dot(across_a, across_b)) * axis
        add_to(nodes, FORCE, a, pull)
        add_to(nodes, MOMENT, a, moment + cross(arm, pull))
        add_to(nodes, FORCE, b, -pull)
        add_to(nodes, MOMENT, b, -moment)
