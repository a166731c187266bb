"""How large an input may be. Each limit is well above real use, and keeps a small file from taking minutes or all the
memory. docs/design-file.md lists them.
"""

# The text of a design, with its aliases written out
DEEPEST_NESTING = 32
MOST_VALUES = 1_000_000
MOST_CHARACTERS = 50_000_000
MOST_PROBLEMS = 100  # that one refusal lists

# What a design asks for
MOST_NAMED = 10_000  # in one block, such as `points`
MOST_NODES = 200_000
MOST_SECTIONS = 5_000  # of free lines and legs together; the shape of each is solved as the model is built
MOST_IN_A_LINE = 100  # sections
MOST_ATTACHMENTS = 2_000  # on one section
MOST_SHAPES = 500  # in all hulls together
MOST_CASES = 10_000  # of a design, or of its assessment with every seed
LONGEST_CASE = 1_000_000.0  # s, for each of its ramp, settling and duration
LONGEST_BUILD = 30.0  # s of processor time, for whatever slips between the counts above

# Data files
MOST_CELLS = 5_000_000  # of a workbook, with the empty ones between
MOST_FREQUENCIES = 2_000  # in a body's coefficients
_LEAST_UNPACKED, _MOST_UNPACKED, _MOST_PACKING = 10_000_000, 200_000_000, 100


def most_unpacked(packed: int) -> int:
    """Bytes that a zip or a gzip of this size may unpack to. Real tables shrink 5 to 30 times."""
    return min(max(_MOST_PACKING * packed, _LEAST_UNPACKED), _MOST_UNPACKED)
