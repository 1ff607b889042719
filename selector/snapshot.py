"""Copies the published catalog out of the database, into what the engine reads."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import fields
from functools import cache
from typing import Any, TypeVar

from catalog import models
from catalog.designations import fold
from catalog.revision import cached_by_revision
from catalog.vocabulary import Arrangement, BushingRule, Fit, Mounting, Procedure
from couplingsite.values.text import Text
from couplingsite.values.units import Quantity
from selector.engine import catalog as engine

T = TypeVar("T")


@cache
def cite(publication: str, table: str) -> Text | None:
    if not (publication and table):
        return Text(table) if table else None
    return Text("{publication}, {table}", publication=Text(publication), table=Text(table))


def copy_row(kind: type[T], row: models.CatalogRow, cited: str = "", **given: Any) -> T:
    """Fills in each field not given from the row's column of the same name."""
    figures = {figure.name for figure in row.figures() if figure.unit}
    for field in fields(kind):  # type: ignore[arg-type]
        name = field.name
        if name in given or not hasattr(row, name):
            continue
        if name.endswith("source"):
            given[name] = cite(cited, getattr(row, name))
        else:
            given[name] = row.quantity(name) if name in figures else getattr(row, name)
    return kind(**given)


def _grouped(rows: Iterable[T], attribute: str) -> dict[Any, list[T]]:
    groups = defaultdict(list)
    for row in rows:
        groups[getattr(row, attribute)].append(row)
    return groups


def _bore_limits(hub: models.Hub, own: str, other: str, unknown: bool) -> engine.BoreLimits:
    """The other system's limits stand in only where the catalog prints this one's no table."""

    def printed(column: str, unit: str) -> Quantity | None:
        return hub.quantity(f"{column}_{unit}")

    table = own if unknown or printed("max_bore", own) else other
    largest = [printed(column, table) for column in ("reduced_key", "max_bore")]
    largest += [printed(column, other) for column in ("reduced_key", "max_bore")]
    return engine.BoreLimits(
        least=printed("min_bore", own) or printed("min_bore", other),
        standard=None if unknown else printed("max_bore", table),
        reduced_key=printed("reduced_key", table),
        setscrew=printed("setscrew", own) or printed("setscrew", other),
        puller=printed("puller", own) or printed("puller", other),
        bound=next(filter(None, largest), None),
    )


class _Builder:
    def __init__(self) -> None:
        self.lines = {row.pk: row for row in models.Series.objects.all()}
        self.series = {
            pk: copy_row(engine.Series, row, row.publication) for pk, row in self.lines.items()
        }
        self.frames = {row.pk: row for row in models.MotorFrame.objects.all()}
        self.corrections: dict[str, list[engine.Correction]] = defaultdict(list)
        for row in models.Correction.objects.all():
            correction = copy_row(engine.Correction, row, self.lines[row.series_id].publication)
            for key in row.applies_to:
                self.corrections[key].append(correction)
        self.bushings = _grouped(models.Bushing.objects.order_by(), "hub_id")
        self.tapers = _grouped(models.MillMotorHub.objects.order_by(), "hub_id")
        self.hubs = {row.pk: self.hub(row) for row in models.Hub.objects.order_by()}
        self.shafts = _grouped(models.FloatingShaft.objects.order_by("diameter"), "size_id")
        self.wheels = _grouped(models.BrakeWheel.objects.order_by(), "size_id")
        on_offer = models.Size.objects.filter(retired=False)
        self.sizes = _grouped(on_offer.order_by("position", "rated_torque", "key"), "type_id")
        self.type_rows = {row.pk: row for row in models.CouplingType.objects.all()}

    def hub(self, row: models.Hub) -> engine.Hub:
        cited = self.lines[row.series_id].publication
        return copy_row(
            engine.Hub,
            row,
            cited,
            metric=_bore_limits(row, "mm", "in", row.metric_bore_unknown),
            inch=_bore_limits(row, "in", "mm", row.inch_bore_unknown),
            bushings={b.kind: copy_row(engine.Bushing, b, cited) for b in self.bushings[row.pk]},
            tapers={
                self.frames[taper.frame_id].key: copy_row(engine.Taper, taper, cited)
                for taper in self.tapers[row.pk]
            },
        )

    def size(self, row: models.Size, type_: models.CouplingType, cited: str) -> engine.Size:
        row.type = type_
        hub_a, hub_b = self.hubs[row.hub_a_id], self.hubs.get(row.hub_b_id)
        keys = (row.key, hub_a.key, hub_b.key if hub_b else "", type_.key)
        return copy_row(
            engine.Size,
            row,
            cited,
            hub_a=hub_a,
            hub_b=hub_b,
            default_fit=Fit(row.default_fit),
            stock_lengths=tuple(
                Quantity.of(n, type_.length_unit) for n in sorted(row.stock_lengths)
            ),
            shafts=tuple(self.shaft(shaft, row, cited) for shaft in self.shafts[row.pk]),
            wheels={
                self.frames[wheel.frame_id].key: copy_row(engine.BrakeWheel, wheel, cited)
                for wheel in self.wheels[row.pk]
            },
            corrections=tuple(dict.fromkeys(c for key in keys for c in self.corrections[key])),
        )

    def shaft(
        self, row: models.FloatingShaft, size: models.Size, cited: str
    ) -> engine.FloatingShaft:
        row.size = size
        unit = size.type.length_unit
        spans = sorted((rpm, Quantity.of(span, unit).base) for rpm, span in row.max_spans)
        return copy_row(engine.FloatingShaft, row, cited, max_spans=tuple(spans))

    def type(self, row: models.CouplingType) -> engine.CouplingType:
        series = self.series[row.series_id]
        sizes = [self.size(size, row, series.publication) for size in self.sizes[row.pk]]
        larger = self.type_rows.get(row.larger_type_id)
        return copy_row(
            engine.CouplingType,
            row,
            series.publication,
            series=series,
            arrangement=Arrangement(row.arrangement),
            procedures=frozenset(map(Procedure, row.procedures)),
            mounting=Mounting(row.mounting),
            bushings=BushingRule(row.bushings),
            larger_type=larger.code if larger else "",
            ladder=tuple(map(tuple, _grouped(sizes, "designation").values())),
        )

    def machines(self) -> Iterable[engine.Machine]:
        factors = _grouped(models.ServiceFactor.objects.order_by("series__position"), "machine_id")
        for row in models.Machine.objects.all():
            listed = [(self.series[factor.series_id], factor) for factor in factors[row.pk]]
            yield copy_row(
                engine.Machine,
                row,
                factors={
                    series.key: copy_row(
                        engine.Factor, factor, series.publication, series_name=series.name
                    )
                    for series, factor in listed
                },
                corrections=tuple(self.corrections[row.key]),
            )
        for load in models.LoadClass.objects.all():
            everywhere = {
                series.key: copy_row(engine.Factor, load, series_name=series.name)
                for series in self.series.values()
            }
            yield copy_row(engine.Machine, load, factors=everywhere, is_load_class=True)


def build_catalog() -> engine.Catalog:
    builder = _Builder()
    on_offer = (row for row in builder.type_rows.values() if row.published and not row.retired)
    types = [builder.type(row) for row in on_offer]
    return engine.Catalog(
        series=tuple(dict.fromkeys(type_.series for type_ in types)),
        types={type_.code: type_ for type_ in types},
        machines={machine.key: machine for machine in builder.machines()},
        frames=tuple(copy_row(engine.MotorFrame, row) for row in builder.frames.values()),
        keys=tuple(copy_row(engine.StandardKey, row) for row in models.StandardKey.objects.all()),
        tolerances=tuple(
            copy_row(engine.BoreTolerance, r) for r in models.BoreTolerance.objects.all()
        ),
        designations={
            fold(variants[0].designation): (type_, variants)
            for type_ in types
            for variants in type_.ladder
        },
    )


current_catalog = cached_by_revision(build_catalog)
