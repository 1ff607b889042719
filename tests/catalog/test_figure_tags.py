import pytest
from django.template import Context, Template

from couplingsite.values.text import Text
from couplingsite.values.units import Quantity

BORE = Quantity.of(2.375, "in")


def rendered(source, **values):
    text = Template("{% load figures %}" + source).render(Context(values))
    return text.replace("\N{NO-BREAK SPACE}", " ")


@pytest.mark.parametrize(
    ("use", "value", "expected"),
    [
        ("show", BORE, "2.375 in (60.3 mm)"),
        ("show:'inch'", BORE, "2.375 in"),
        ("short:'metric'", BORE, "60.3 mm"),
        ("figure", BORE, "60.3"),
        ("figure", Quantity.of(0, "mm"), "0"),
        ("number:3", 437.68, "438"),
        ("number", 0, "0"),
        ("factor", 1.2, "1.20"),
        ("factor", 1.125, "1.125"),
        ("say:'inch'", Text("Up to {bore}", bore=BORE), "Up to 2.375 in"),
        ("say", Text("Tag {tag}", tag="<b>"), "Tag &lt;b&gt;"),
    ],
)
def test_a_value_is_written_in_the_system_asked_for(use, value, expected):
    assert rendered("{{ value|" + use + " }}", value=value) == expected


@pytest.mark.parametrize("name", ["show", "short", "figure", "number", "factor", "say"])
def test_an_absent_value_shows_as_unknown(name):
    assert rendered("{{ value|" + name + " }}", value=None) == "unknown"


def test_the_units_switch_keeps_the_query_and_marks_the_current_system(rf):
    switch = rendered("{% units_switch %}", request=rf.get("/?types=T10&types=G20&units=inch"))
    metric, inch = switch.split("<a ")[1:]
    assert 'href="?types=T10&amp;types=G20&amp;units=metric"' in metric
    assert "aria-current" in inch
    assert "aria-current" not in metric
