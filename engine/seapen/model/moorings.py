"""Whether a model is one body on its mooring lines, as offsets in the frequency domain need."""

from seapen.model.mesh import Model


def unsuitable(model: Model) -> str | None:
    """Why offsets cannot stand in for a simulation of this model, which is whole."""
    parts = model.parts
    if len(parts.bodies) != 1 or not parts.lines:
        return "they need one body, and lines that moor it"
    if parts.cages or parts.nets or parts.beams or parts.springs or parts.crops:
        return "they leave out the waves' loads on cages, nets, beams, springs and crops"
    [body] = parts.bodies.values()
    for name, line in parts.lines.items():
        ends = model.carriers[[line.nodes[0], line.nodes[-1]]]
        if not ((ends == body.node).any() and model.nodes["held"][ends].any()):
            return f"line {name} does not run from the body to a fixed point"
    return None
