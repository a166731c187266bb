"""Ways to break a good input, for Hypothesis. Every run tries the same examples."""

import re
from copy import deepcopy

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

NUMBERS = [0, -1, 1, 2, 1e-9, 1e-4, 0.5, 360, 1e4, -1e4, 1e9, 1e15, -1e15, 1e308, 10**30, float("nan"), float("inf")]
ODDITIES = [None, True, "", " ", "fit", "x" * 300, "\0", "\ud800", "²", [], [[]], [0], [0, 0, 0], {}, {"kind": []}]
WORDS = [
    *(str(number).encode() for number in NUMBERS),
    *b"- . , ; e 1e 1,5 0x10 1_0 NaN -999 99999999999999999999 0000-00-00 9999-12-31 24:61".split(),
    *b"# \" ' [ ] { } : | ?".split(),
    *b"&a *a <<: !!binary --- %YAML \\ud800 \\x \xff\xfe \xef\xbb\xbf \xc2\xb2 \xd9\xa3 \xe2\x80\xa8 \x00 \x1a".split(),
    *(b"", b" ", b"\t", b"\n", b"\r", b"9" * 5000),
]


def tried(examples, *strategies):
    """Runs a check of one value from each strategy on so many examples, and under `-m long` on twenty times as many."""

    def decorate(check):
        @pytest.mark.parametrize("times", [1, pytest.param(20, marks=pytest.mark.long)])
        def test(times):
            options = {"derandomize": True, "database": None, "deadline": None, "suppress_health_check": HealthCheck}
            settings(max_examples=examples * times, **options)(given(*strategies)(check))()

        return test

    return decorate


@st.composite
def damaged(draw, samples):
    """One of these files, with a few words, lines or bytes changed."""
    content, random = draw(st.sampled_from(samples)), draw(st.randoms(use_true_random=True))
    for _ in range(random.randint(1, 3)):
        pattern = random.choice([rb"[-+.\w]+"] * 4 + [rb".*\n", rb"(?s)."])
        start, stop = random.choice([found.span() for found in re.finditer(pattern, content)] or [(0, 0)])
        piece, word = content[start:stop], random.choice(WORDS)
        new = random.choice([word, word, word, piece + word, piece * 2, b"", random.randbytes(len(piece))])
        match random.randrange(12):
            case 0:
                content = content[:start]
            case 1 | 2 if len(piece) > 1:
                content = content.replace(piece, word[:40])
            case _:
                content = content[:start] + new + content[stop:]
    return content


@st.composite
def altered(draw, samples):
    """One of these trees of plain data, with a few values changed. Most stay numbers, so as to get past the schema."""
    data, random = deepcopy(samples[draw(st.sampled_from(list(samples)))]), draw(st.randoms(use_true_random=True))
    for _ in range(random.randint(1, 2)):
        places = list(_places(data))
        numbers = [(holder, key) for holder, key in places if _is_number(holder[key])]
        holder, key = random.choice(numbers if numbers and random.random() < 0.75 else places)
        if _is_number(holder[key]) and random.random() < 0.9:
            holder[key] = random.choice([random.choice(NUMBERS), float(holder[key]) * 10.0 ** random.randint(-6, 6)])
        elif random.random() < 0.3:
            del holder[key]
        else:
            other, its = random.choice(places)
            holder[key] = deepcopy(random.choice([random.choice(ODDITIES), other[its]]))
    return data


def _places(data):
    for key in range(len(data)) if isinstance(data, list) else data if isinstance(data, dict) else ():
        yield data, key
        yield from _places(data[key])


def _is_number(value):
    return type(value) in (int, float) or (
        isinstance(value, str) and bool(re.fullmatch(r"-?\d+\.?\d*(e-?\d+)?", value))
    )
