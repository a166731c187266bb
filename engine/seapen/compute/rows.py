"""The rows of the node table. It has a column, called a slot, for each node of each case: node x cases + case."""


class Rows:
    """Hands out the first row of each quantity in a table."""

    def __init__(self) -> None:
        self.count = 0

    def take(self, components: int = 1) -> int:
        self.count += components
        return self.count - components


NODE_ROWS = Rows()
_take = NODE_ROWS.take

# Set once.
DRY_MASS = _take()
EXTRA_MASS = _take()  # inertia without weight, that the explicit step needs
FREE = _take()  # 1 if forces move it; 0 if it is held, or on an arm
ON_ARM = _take()
ROTARY_INERTIA = _take()
LEAST_INERTIA = _take()  # the rotary inertia that the explicit step needs; 0 if it does not turn
BED_STIFFNESS = _take()
BED_DAMPING = _take()

# At every step. In explicit steps, velocity and spin are half a step behind.
POSITION = _take(3)
VELOCITY = _take(3)
FORCE = _take(3)  # from elements
ATTITUDE = _take(4)
SPIN = _take(3)
MOMENT = _take(3)
ANGLES = _take(3)  # of a body: roll, pitch and yaw

# The water, air and seabed at the node, once in each load interval.
PLACE = _take(3)  # where the node is expected in the middle of the interval
SURFACE = _take()  # elevation above it
CURRENT = _take(3)
WIND = _take(3)  # east and north at 10 m, and the exponent of its profile
BED_NORMAL = _take(3)
BED_LEVEL = _take()  # the bed is where normal . position = level
WAVE_FLOW = _take(3)  # the waves' velocity relative to the node, at the start of the interval
FLOW_ACCELERATION = _take(3)
NODE_ACCELERATION = _take(3)  # in explicit steps, the mean over the last interval
LAST_VELOCITY = _take(3)

# What gravity and the water do to the node, summed over its elements. These rows are cleared as one block.
STEADY_LOAD = _take(3)
DAMPING = _take(6)  # how drag grows with relative velocity
ADDED_MASS = _take(6)
HEAVE_STIFFNESS = _take()  # how buoyancy grows with draft
BUOYANCY_TO_LOSE = _take()
BUOYANCY_TO_GAIN = _take()

# The same, as the steps inside the interval use it.
LOAD = _take(3)
LOAD_RATE = _take(3)
MOBILITY = _take(6)  # change of velocity in a step, per unit force
CARRIED_INERTIA = _take()  # its own rotary inertia, with that of what its arms carry
TURN_MOBILITY = _take()  # change of spin in a step, per unit moment
HEAVE_LEVEL = _take()  # the height at which buoyancy is as in STEADY_LOAD
HEAVE_RATE = _take()  # how fast the waves raise that height
OWN_LOAD = _take(3)  # in implicit steps: all of that, less the node's inertia
