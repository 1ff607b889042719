"""What the audit reads, and what it reports."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any, TypeVar

from catalog.loading import catalog_models
from catalog.models import CatalogRow, CouplingType, Hub, Size
from couplingsite.values.text import Text

Row = TypeVar("Row", bound=CatalogRow)


@dataclass(frozen=True)
class Finding:
    rule: str
    row: CatalogRow
    column: str
    figures: tuple[float, ...]
    text: Text = field(compare=False)

    @property
    def identity(self) -> tuple[str, str, str, tuple[float, ...]]:
        """Includes the figures, so that an excuse or a confirmation lapses when they change."""
        return self.rule, self.row.key, self.column, self.figures

    @property
    def sentence(self) -> Text:
        return Text("{row}: {finding}", row=self.row, finding=self.text)


def label(row: CatalogRow, column: str) -> Text:
    return Text("{name}", name=getattr(row._meta.get_field(column), "verbose_name", column))


def shown(row: CatalogRow, column: str) -> object:
    return row.quantity(column) if row.unit_of(column) else float(getattr(row, column))


class Tables:
    """The whole catalog, read with one query a table and linked in memory."""

    def __init__(self) -> None:
        self._rows: dict[Any, dict[int, Any]] = {}
        self._children: dict[tuple[Any, str, int], list[Any]] = defaultdict(list)
        for model in catalog_models():
            self._rows[model] = {row.pk: row for row in model.objects.all()}
            self._link(model)
        on_offer = [size for size in self.all(Size) if self.is_public(size)]
        self._public_hubs = {hub for size in on_offer for hub in (size.hub_a_id, size.hub_b_id)}

    def _link(self, model: type[CatalogRow]) -> None:
        for link in model._meta.fields:
            if link.related_model is None:
                continue
            for row in self._rows[model].values():
                if parent := self._rows[link.related_model].get(getattr(row, link.attname)):
                    setattr(row, link.name, parent)
                    self._children[model, link.name, parent.pk].append(row)

    def all(self, model: type[Row]) -> list[Row]:
        return [row for row in self._rows[model].values() if not getattr(row, "retired", False)]

    def get(self, model: type[Row], pk: int) -> Row | None:
        return self._rows[model].get(pk)

    def children(self, model: type[Row], link: str, parent: CatalogRow) -> list[Row]:
        rows = self._children.get((model, link, parent.pk), [])
        return [row for row in rows if not getattr(row, "retired", False)]

    def retired_sizes(self, type_: CouplingType) -> list[Size]:
        return [size for size in self._children.get((Size, "type", type_.pk), []) if size.retired]

    def is_public(self, row: CatalogRow) -> bool:
        """Whether a customer's selection can read the row."""
        if isinstance(row, CouplingType):
            return row.published and not row.retired
        if isinstance(row, Size):
            return not row.retired and self.is_public(row.type)
        if isinstance(row, Hub):
            return row.pk in self._public_hubs
        parent = getattr(row, "size", None) or getattr(row, "hub", None)
        return parent is None or self.is_public(parent)
