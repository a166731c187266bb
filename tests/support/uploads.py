"""Small files for a project."""

from urllib.parse import quote

PARTS = "name,kind,diameter (mm),mass_per_length,axial_stiffness,breaking_load (kN)\nown-24,rope,24,0.5,800000,90\n"


def slope():
    """Soundings of a plane that is 20 m deep at the origin, and falls 1 in 20 to the east."""
    steps = range(-100, 101, 20)
    return "x y depth\n" + "".join(f"{x} {y} {20 + x / 20}\n" for x in steps for y in steps)


def upload(api, project, name, kind, content, **options):
    return api.put(f"/projects/{project}/uploads/{quote(name)}", params={"kind": kind}, content=content, **options)
