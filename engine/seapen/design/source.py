"""From a user's YAML or JSON text to plain data, remembering the line of every key."""

import codecs
import re
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode
from ruamel.yaml.reader import ReaderError

from seapen.errors import DesignError, KeyPath, Problem
from seapen.limits import DEEPEST_NESTING, MOST_CHARACTERS, MOST_VALUES

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_TOO_DEEP = f"a design nests at most {DEEPEST_NESTING} deep."
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_WHOLE_NUMBER = re.compile(r"0|-?[1-9][0-9]{0,17}")


def _refuse(message: str, line: int | None = None, path: KeyPath = ()) -> DesignError:
    return DesignError([Problem(path, message, line)])


def decode(content: bytes) -> str:
    """UTF-8, or what a byte-order mark declares. A legacy code page cannot be told from another, so it is refused."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8-sig")
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise _refuse(f"byte 0x{content[error.start]:02x} is not valid text. Save the file as UTF-8.", line) from None


class Source:
    """The data in a text, and the lines that it came from."""

    def __init__(self, text: str) -> None:
        self._lines: dict[KeyPath, int] = {}
        root = _compose(text.removeprefix("\ufeff").removesuffix("\x1a"))
        if root is None:
            raise _refuse("the file is empty. A design needs at least a `site` and one part.", 1)
        self._entries: dict[int, _Entries] = {}
        try:
            _measure(root, {})
            self.data = self._value(root, (), root.start_mark.line + 1)
        except RecursionError:  # a long chain of merges
            raise _refuse(_TOO_DEEP) from None

    def line_of(self, path: KeyPath) -> int:
        """Of the key, or of the nearest block that holds it."""
        return next(self._lines[path[:end]] for end in range(len(path), -1, -1) if path[:end] in self._lines)

    def _value(self, node: Node, path: KeyPath, line: int) -> Any:
        self._lines[path] = line
        if len(path) > DEEPEST_NESTING:
            raise _refuse(_TOO_DEEP, line, path[:3])
        if isinstance(node, SequenceNode):
            return [self._value(item, (*path, k), item.start_mark.line + 1) for k, item in enumerate(node.value)]
        if isinstance(node, MappingNode):
            entries = _entries(node, path, self._entries)
            return {key: self._value(item, (*path, key), at) for key, (item, at) in entries.items()}
        return _scalar(node)


def _measure(node: Node, known: dict[int, tuple[int, int] | None]) -> tuple[int, int]:
    """Its values and characters with every alias written out, in the time that the text itself takes."""
    if isinstance(node, ScalarNode):
        return 1, len(node.value)
    if id(node) in known:
        if size := known[id(node)]:
            return size
        raise _refuse(f"an alias holds itself, and {_TOO_DEEP}", node.start_mark.line + 1)
    known[id(node)], values, characters = None, 1, 0
    for key, item in node.value if isinstance(node, MappingNode) else ((None, item) for item in node.value):
        inner = _measure(item, known)
        values, characters = values + inner[0], characters + inner[1] + (len(key.value) if key else 0)
    for count, most, what in ((values, MOST_VALUES, "values"), (characters, MOST_CHARACTERS, "characters")):
        if count > most:
            message = f"with its aliases written out, this is past the limit of {most:,} {what} in a design."
            raise _refuse(message, node.start_mark.line + 1)
    known[id(node)] = values, characters
    return values, characters


def _compose(text: str) -> Node | None:
    # Reading takes a minute for a million values, so their separators are counted first.
    if len(text) > MOST_CHARACTERS or max(text.count(","), text.count("\n")) > MOST_VALUES:
        limits = f"{MOST_VALUES:,} values or lines, or of {MOST_CHARACTERS:,} characters"
        raise _refuse(f"the file is past the limit of {limits}.")
    reader = YAML(typ="safe", pure=True)
    reader.composer.warn_double_anchors = False  # YAML allows an anchor's name to be used again
    try:
        root: Node | None = reader.compose(text)
    except ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise _refuse("this line holds a control character. Save the file as plain UTF-8 text.", line) from None
    except MarkedYAMLError as error:
        raise _syntax_error(error, text) from None
    except RecursionError:
        raise _refuse(_TOO_DEEP) from None
    except (YAMLError, ValueError, AssertionError) as error:  # the last two: a bad escape or %YAML version
        raise _refuse(f"not valid YAML or JSON: {error}.") from None
    return root


def _syntax_error(error: MarkedYAMLError, text: str) -> DesignError:
    mark = error.problem_mark or error.context_mark
    message = f"not valid YAML or JSON: {error.problem}"
    if error.context and error.context_mark:
        message += f", {error.context} from line {error.context_mark.line + 1}"
    if mark and text[mark.index : mark.index + 1] == "\t":
        message += ". Use spaces, not tabs"
    elif mark and "\xa0" in "".join(text.splitlines()[max(mark.line - 1, 0) : mark.line + 1]):
        message += ". There is a no-break space here or just above: use a plain space"
    return _refuse(f"{message}.", mark.line + 1 if mark else None)


_Entries = dict[str, tuple[Node, int]]


def _entries(mapping: MappingNode, path: KeyPath, seen: dict[int, _Entries]) -> _Entries:
    """Each key's value and line, with `<<` merges applied."""
    if id(mapping) in seen:
        return seen[id(mapping)]
    merged = seen[id(mapping)] = {}
    own: _Entries = {}
    for key, value in mapping.value:
        line = key.start_mark.line + 1
        if not isinstance(key, ScalarNode):
            raise _refuse("a key must be a name, not a list or a block.", line, path)
        name = _text(key)
        if name in own:
            raise _refuse(f"given twice; the first is on line {own[name][1]}. Remove one.", line, (*path, name))
        if name != "<<":
            own[name] = (value, line)
            continue
        for block in reversed(value.value) if isinstance(value, SequenceNode) else [value]:
            if not isinstance(block, MappingNode):
                raise _refuse("`<<` merges blocks of keys only.", line, path)
            merged.update(_entries(block, path, seen))
    merged.update(own)
    return merged


def _text(node: Node) -> str:
    # JSON writes a character beyond U+FFFF as two escapes, which YAML leaves apart.
    return str(node.value).encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _scalar(node: Any) -> Any:
    """Anything but a plain word or whole number stays text, and the schema reads it as its key needs.

    So `5.79e6` is a number where one is wanted, and a point named `1.10` or `no` keeps its name.
    """
    text = _text(node)
    if node.style:
        return text
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    return int(text) if _WHOLE_NUMBER.fullmatch(text) else text
