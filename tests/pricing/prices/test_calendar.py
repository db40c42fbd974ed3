from datetime import date, timedelta

from hypothesis import given
from hypothesis import strategies as st

from preisblatt.pricing.prices.calendar import Calendar, Yearly

DAYS = st.dates(date(2023, 1, 1), date(2026, 12, 31))
EVERY_DAY = [date(2022, 1, 1) + timedelta(days=n) for n in range(6 * 365)]


@given(
    st.sets(DAYS, max_size=3),
    st.sets(st.sampled_from([(1, 1), (4, 1), (12, 31)])),
    DAYS,
    DAYS,
    DAYS,
)
def test_it_agrees_with_a_list_of_its_days(single, yearly, first, last, day):
    calendar = Calendar(single, map(Yearly, yearly)).within(first, last)
    listed = [d for d in EVERY_DAY if d in single or (d.month, d.day) in yearly]
    listed = [d for d in listed if first <= d <= last]
    assert calendar.latest(day) == max((d for d in listed if d <= day), default=None)
    assert calendar.following(day) == min((d for d in listed if d > day), default=None)
