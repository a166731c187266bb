"""A forecast from a file."""

import pytest
from pytest import approx

from seapen.errors import DesignError
from seapen.formats.forecast import read_forecast
from seapen.formats.site_records.answers import parse_answers

NORWEGIAN = """\
Tid;Strømfart (cm/s);Strømretning mot;Hs (m);Tp (s);Bølgeretning fra
01.03.2027 06:00;30;90;0,5;4,5;260
01.03.2027 09:00;55;100;;5;265
01.03.2027 12:00;70;110;1,25;5,5;270
"""


def read(text, **answers):
    return read_forecast(text.encode("cp1252"), parse_answers(**answers))


def test_forecast_is_in_si_units_and_from_and_a_gap_is_never_calm():
    forecast = read(NORWEGIAN)
    assert [entry.time.hour for entry in forecast.entries] == [6, 12]
    last = forecast.entries[-1]
    assert (last.current_speed, last.current_from, last.hs, last.tp, last.waves_from) == approx(
        (0.7, 290, 1.25, 5.5, 270)
    )
    assert last.wind_speed is None
    assert any("left out: 1" in warning and "09:00" in warning for warning in forecast.warnings)


def test_unmarked_direction_is_asked_about():
    text = "time,current speed (m/s),current direction\n2027-03-01 06:00,0.3,90\n2027-03-01 07:00,0.4,90\n"
    with pytest.raises(DesignError, match="comes from, or where it flows"):
        read(text)
    assert read(text, current_direction="towards").entries[0].current_from == 270


def test_waves_with_no_peak_period_are_refused():
    with pytest.raises(DesignError, match="no peak period"):
        read("time,Hs (m)\n2027-03-01 06:00,0.3\n2027-03-01 07:00,0.4\n")
