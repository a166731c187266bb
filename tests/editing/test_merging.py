"""Changing, comparing and merging the texts of designs."""

import random

import pytest

from seapen.design.source import Source
from seapen.editing.differences import differences
from seapen.editing.merging import merge
from seapen.editing.splicing import REMOVE, comments_in, with_values
from seapen.errors import DesignError

BASE = """\
# A farm.
name: Farm
site:
  depth: 55   # surveyed
line_types:
  rope: {diameter: 0.064, breaking_load: 628000}
grids:
  frame:
    rows: 1
    centre: [0, 0]
    legs:
      sections: [{type: chain, length: 30}, {type: rope, length: 103.5}]    # anchor first

# The weather.
cases:
  - name: still
  - name: current
    current: {speed: 1.0, direction: {towards: 90}}
"""


def edited(*pairs, text=BASE):
    for old, new in pairs:
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text


@pytest.mark.parametrize(
    ("values", "old", "new"),
    [
        ({("site", "depth"): 60.5}, "55", "60.5"),
        ({("name",): "1.10"}, "name: Farm", "name: 1.10"),
        ({("name",): "null"}, "name: Farm", 'name: "null"'),
        ({("name",): "a: #b"}, "name: Farm", 'name: "a: #b"'),
        ({("site", "seabed", "friction"): 0.7}, "surveyed\n", "surveyed\n  seabed: {friction: 0.7}\n"),
        ({("line_types", "rope", "breaking_load"): REMOVE}, ", breaking_load: 628000", ""),
        ({("grids", "frame", "rows"): REMOVE}, "    rows: 1\n", ""),
        ({("cases", 0): REMOVE}, "  - name: still\n", ""),
        ({("cases", 0, "tide"): 1}, "still\n", "still\n    tide: 1\n"),
        ({("grids", "frame", "legs", "sections", 1, "length"): 110}, "103.5", "110"),
    ],
)
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_value_changes_and_nothing_else_does(values, old, new, ending):
    assert with_values(BASE.replace("\n", ending), values) == edited((old, new)).replace("\n", ending)


def test_one_of_two_aliases_changes_alone_and_the_comments_survive():
    text = "# Twins.\npoints:\n  a: &both {mass: 1}  # the first\n  b: *both\n  c: {<<: *both, size: '#2'}\n"
    changed = with_values(text, {("points", "b", "mass"): 2})
    assert Source(changed).data == {"points": {"a": {"mass": 1}, "b": {"mass": 2}, "c": {"mass": 1, "size": "#2"}}}
    assert comments_in(changed) == ["# Twins.", "# the first"]


def test_differences_are_by_key_and_in_words():
    after = edited(("length: 30", "length: 25"), ("  - name: still\n", ""), ("1.0", "1.2"), ("surveyed", "guessed"))
    after = edited(("rows: 1", "rows: 1\n    rotation_deg: 15"), text=after)
    assert {change.key: change.words for change in differences(Source(BASE).data, Source(after).data)} == {
        "grids.frame.legs.sections[0].length": "Grid frame, legs, section 1, length: lowered from 30 to 25.",
        "grids.frame.rotation_deg": "Grid frame, rotation (degrees): set to 15.",
        "cases.still": "Case still: removed.",
        "cases.current.current.speed": "Case current, current, speed: raised from 1.0 to 1.2.",
    }


@pytest.mark.parametrize(
    ("mine", "theirs"),
    [
        (("rows: 1", "rows: 2  # for the second year"), ("55", "60")),
        (("0.064", "0.072"), ("628000", "700000")),
        (("length: 30", "length: 40"), ("103.5", "99")),
        (("55", "60"), ("surveyed", "by sonar")),
        (("rows: 1", "rows: 2"), ("[0, 0]", "[5, 0]")),
        (("  - name: still\n", ""), ("1.0", "1.5")),
    ],
)
def test_edits_of_different_keys_merge_to_the_letter(mine, theirs):
    assert merge(BASE, edited(mine), edited(theirs), {}) == (edited(mine, theirs), [])


def test_cases_that_both_add_at_the_end_are_both_kept_with_their_comments():
    mine, theirs = "  # Spring.\n  - name: high\n    tide: 1\n", "  - name: low  # Neap.\n    tide: -1\n"
    text, conflicts = merge(BASE, BASE + mine, BASE + theirs, {})
    assert (conflicts, mine in text, theirs in text, len(Source(text).data["cases"])) == ([], True, True, 4)


def test_a_key_that_both_changed_is_named_and_either_side_settles_it():
    mine, theirs = edited(("55", "60"), ("rows: 1", "rows: 2")), edited(("55", "50"), ("0.064", "0.07"))
    text, [conflict] = merge(BASE, mine, theirs, {})
    assert conflict.words == "Site, depth: raised from 55 to 60 by you, but lowered from 55 to 50 by them."
    assert text == edited(("0.064", "0.07"), text=mine)
    assert merge(BASE, mine, theirs, {"site.depth": "mine"}) == (text, [])
    assert merge(BASE, mine, theirs, {"site.depth": "theirs"}) == (edited(("rows: 1", "rows: 2"), text=theirs), [])


@pytest.mark.parametrize(
    ("mine", "theirs", "key"),
    [
        (("1.0", "1.5"), (BASE[BASE.index("  - name: current") :], ""), "cases.current"),
        (("[0, 0]", "[5, 0]"), ("[0, 0]", "[0, 5]"), "grids.frame.centre"),
        (("rows: 1", "rows: 1\n    depth: 8"), ("    legs:", "    depth: 9\n    legs:"), "grids.frame.depth"),
        (("grids:", "  new: {mass: 1}\ngrids:"), ("grids:", "  new: {diameter: 2}\ngrids:"), "line_types.new"),
        (
            ("length: 30", "length: 30, segments: 4"),
            ("chain, length: 30}, {type: rope, length: 103.5", "rope, length: 103.5}, {type: chain, length: 30"),
            "grids.frame.legs.sections",
        ),
    ],
    ids=["changed and removed", "one position", "added twice", "two parts of one name", "moved rows"],
)
def test_edits_that_merge_as_lines_can_still_conflict(mine, theirs, key):
    text, conflicts = merge(BASE, edited(mine), edited(theirs), {})
    assert [conflict.mine.key for conflict in conflicts] == [key]
    assert Source(text).data == Source(edited(mine)).data
    assert Source(merge(BASE, edited(mine), edited(theirs), {key: "theirs"}).text).data == Source(edited(theirs)).data


def test_an_edit_that_is_not_yaml_is_refused_with_its_line():
    with pytest.raises(DesignError, match=r":4.*not valid YAML"):
        merge(BASE, edited(("55", "55: 3")), BASE, {})


@pytest.mark.parametrize("seed", range(12))
def test_random_edits_of_separate_keys_lose_no_value_and_no_comment(seed):
    chance = random.Random(seed)
    paths = [("name",), ("site", "depth"), ("site", "new"), ("line_types", "rope", "diameter"), ("line_types", "more")]
    paths += [("grids", "frame", "centre"), ("grids", "frame", "legs"), ("cases", 1, "current", "speed"), ("points",)]
    choices = [REMOVE, 7, "two words", [1, 2], {"a": {"b": None}}, [{"length": "x" * 60}] * 3]
    edits = [(path, chance.choice(choices)) for path in chance.sample(paths, 6)]
    sides = []
    for side, own in enumerate((edits[:3], edits[3:])):
        lines = with_values(BASE, dict(own)).splitlines(keepends=True)
        lines.insert(chance.randrange(len(lines)), f"# Remark {side}.\n")
        sides.append("".join(lines))
    text, conflicts = merge(BASE, *sides, {})
    assert (Source(text).data, conflicts) == (Source(with_values(BASE, dict(edits))).data, [])
    assert {"# Remark 0.", "# Remark 1.", "# A farm.", "# The weather."} <= set(comments_in(text))
