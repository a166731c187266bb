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


def test_time_with_no_value_at_all_is_not_dropped_in_silence():
    forecast = read(NORWEGIAN.replace("55;100;;5;265", ";;;;"))
    assert len(forecast.entries) == 2
    assert any("left out: 1" in warning and "09:00" in warning for warning in forecast.warnings)
    assert any("gives no wind" in warning for warning in forecast.warnings)


def test_wind_is_brought_to_ten_metres_and_the_depth_of_the_current_is_said():
    headings = "time,current speed 1 m (m/s),current speed 5 m (m/s),wind speed 2 m (m/s)"
    forecast = read(f"{headings}\n2027-03-01 06:00,0.9,0.3,10\n")
    [entry] = forecast.entries
    assert (entry.current_speed, entry.wind_speed) == approx((0.3, 10 * 5**0.125), abs=1e-4)
    assert any("current is that at 5 m" in warning for warning in forecast.warnings)
    assert "The wind is taken to be at 10 m." in read("time,wind speed (m/s)\n2027-03-01 06:00,10\n").warnings


@pytest.mark.parametrize(
    ("headings", "rows", "cause"),
    [
        ("Hs (m)", ["06:00,0.3", "07:00,0.4"], "no peak period"),
        ("current speed (m/s)", ["06:00,0.3", "06:00,0.9", "07:00,0.3"], "gives 2027-03-01 06:00 twice"),
        ("current speed (m/s),wind gust (m/s)", ["06:00,0.3,20", "07:00,0.3,22"], "no mean wind speed"),
        ("current speed (m/s),Hs (m),Tp (s)", ["06:00,0.3,,5", "07:00,0.3,,6"], "no wave height"),
    ],
)
def test_weather_that_would_pass_for_less_than_it_is_is_refused(headings, rows, cause):
    with pytest.raises(DesignError, match=cause):
        read("\n".join([f"time,{headings}", *(f"2027-03-01 {row}" for row in rows)]))
