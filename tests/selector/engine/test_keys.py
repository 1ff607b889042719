import pytest

from catalog.vocabulary import Fit
from couplingsite.values.units import Quantity
from selector.engine.keys import finished_bore, standard_key

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    ("shaft", "unit", "section"),
    [
        (58, "mm", (16, 10)),
        (60, "mm", (18, 11)),
        (6.5, "in", (1.5, 1.5)),
        (6.75, "in", (1.75, 1.5)),
    ],
)
def test_a_key_range_includes_its_upper_end(catalog, shaft, unit, section):
    key = standard_key(Quantity.of(shaft, unit), catalog)

    assert (key.width.value, key.height.value) == section


def test_there_is_no_standard_key_above_500_mm(catalog):
    assert standard_key(Quantity.of(520, "mm"), catalog) is None


@pytest.mark.parametrize(
    ("shaft", "unit", "fit", "limits"),
    [
        (35, "mm", Fit.CLEARANCE, (35.025, 35.050)),
        (190, "mm", Fit.TRANSITION, (190.000, 190.046)),
        (60, "mm", Fit.INTERFERENCE_SETSCREW, (59.979, 60.009)),
        (2.3125, "in", Fit.INTERFERENCE, (2.3105, 2.3115)),
    ],
)
def test_a_bore_has_the_limits_of_the_catalogs_tables(catalog, shaft, unit, fit, limits):
    bore = finished_bore(Quantity.of(shaft, unit), fit, catalog)

    assert (bore.least.value, bore.most.value) == limits
