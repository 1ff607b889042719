"""The rules that go with the service factors: load classes, engines and peaks."""

from collections.abc import Sequence
from operator import attrgetter

from django.utils.translation import gettext as _

from catalog.models import LoadClass, Series
from catalog.pages.tables import Column, Table, make_table, words_column
from catalog.templatetags.figures import factor
from couplingsite.values.display import number, translated
from couplingsite.values.units import System


def load_class_table() -> Table | None:
    columns = [
        words_column(LoadClass, "name")._replace(label=_("Load")),
        Column(
            _("Service factor"), lambda load: factor(load.factor) if load.factor else _("Refer")
        ),
        words_column(LoadClass, "examples"),
        words_column(LoadClass, "source"),
    ]
    loads = list(LoadClass.objects.all())
    return make_table(_("Factors by load class"), loads, columns, System.METRIC)


def engine_table(lines: Sequence[Series]) -> Table | None:
    def addition(label: str, name: str) -> Column:
        def read(line: Series) -> str:
            value = getattr(line, name)
            return _("Refer") if value is None else f"+ {number(value)}"

        return Column(label, read)

    columns = [
        addition(_("1 to 3 cylinders"), "engine_add_1_to_3"),
        addition(_("4 or 5 cylinders"), "engine_add_4_to_5"),
        addition(_("6 or more cylinders"), "engine_add_6_up"),
        Column(_("Refer above a machine factor of"), attrgetter("engine_max_factor")),
        words_column(Series, "engine_source")._replace(label=_("Source")),
    ]
    return _by_line(_("Additions for engines"), lines, columns)


def peak_table(lines: Sequence[Series]) -> Table | None:
    def multiplier(label: str, name: str) -> Column:
        return Column(label, lambda line: f"× {number(getattr(line, name))}")

    assumed = _("Assumed: the maker publishes no rule")
    columns = [
        multiplier(_("Repeated peak"), "peak_repeated"),
        multiplier(_("Reversing peak"), "peak_reversing"),
        multiplier(_("Occasional peak"), "peak_occasional"),
        Column(_("Source"), lambda line: translated(line.peak_source) or assumed, numeric=False),
    ]
    return _by_line(_("Multipliers for peaks"), lines, columns)


def _by_line(title: str, lines: Sequence[Series], columns: list[Column]) -> Table | None:
    names = Column(_("Line"), attrgetter("name"), numeric=False)
    return make_table(title, lines, [names, *columns], System.METRIC)
