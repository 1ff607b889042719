"""One page of a draft as forms: the quote's own fields and some of its lines."""

from collections.abc import Iterator
from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest

from couplingsite.values.text import Refusal, Text
from selector.prices.models import ExtraKind
from selector.prices.money import is_currency
from selector.quotes.desk.forms import LineForm, QuoteForm
from selector.quotes.document import extra_label, needs_confirmation
from selector.quotes.drafts import book_of
from selector.quotes.editing import file_under_customer, reprice_all, reword_all
from selector.quotes.lines import choose_extras, reprice
from selector.quotes.models import CONTACT_FIELDS, Quote, QuoteLine, Seller
from selector.quotes.review import review_line
from selector.quotes.selections import Chooser
from selector.quotes.totals import discount_of, total_of, totals

# A line posts a dozen fields at most, and Django takes a thousand.
PAGE_SIZE = 25


def line_url(line: QuoteLine) -> str:
    page = (line.position - 1) // PAGE_SIZE + 1
    return f"{line.quote.get_absolute_url()}?page={page}#line-{line.pk}"


class EditorPage:
    def __init__(self, request: HttpRequest, pk: int) -> None:
        data = request.POST if request.method == "POST" else None
        # Forms write on their instances, so these are read apart from the ones that are shown.
        self.form = QuoteForm(data, instance=Quote.objects.get(pk=pk))
        self.stored = Quote.objects.select_related("enquiry").get(pk=pk)
        lines = self.stored.lines.all()
        self.page = Paginator(lines, PAGE_SIZE).get_page(request.GET.get("page"))
        currency = self.stored.currency
        shown: Any = self.page
        if data is not None:
            typed = data.get("currency", "").strip().upper()
            currency = typed if is_currency(typed) else currency
            shown = [line for line in lines.all() if f"line-{line.pk}-quantity" in data]
        self.rows = [LineForm(data, line, currency) for line in shown]

    def line(self, pk: str) -> QuoteLine:
        for row in self.rows:
            if str(row.instance.pk) == pk:
                return row.instance
        raise Refusal(Text("That line is no longer on the quote."))

    def _forms(self, without: str = "") -> list[Any]:
        return [self.form, *(row for row in self.rows if str(row.instance.pk) != without)]

    def is_valid(self, without: str = "") -> bool:
        """`without` is the id of a line that is about to be removed."""
        return not [form for form in self._forms(without) if not form.is_valid()]

    def has_changed(self) -> bool:
        return any(form.has_changed() for form in self._forms())

    def save_to(self, draft: Quote) -> None:
        book = book_of(self.form.instance)
        for row in self.rows:
            if row.is_valid() and row.has_changed():
                if "quantity" in row.changed_data:
                    reprice(row.instance, book)
                choose_extras(row.instance, row.cleaned_data.get("chosen_extras", ()), book)
                row.instance.save()
        for name, value in self.form.cleaned_data.items():
            setattr(draft, name, value)
        self._follow_changes(draft)

    def _follow_changes(self, draft: Quote) -> None:
        before = self.stored
        if draft.contact != before.contact:
            file_under_customer(draft)
        if draft.currency != before.currency:
            self._refuse_old_manual_prices(draft)
            reprice_all(draft)
        if (draft.language, draft.units) != (before.language, before.units):
            reword_all(draft)
            seller = Seller.current()
            if draft.terms == seller.terms_in(before.language):
                draft.terms = seller.terms_in(draft.language)

    def _refuse_old_manual_prices(self, draft: Quote) -> None:
        retyped = [row.instance.pk for row in self.rows if "manual_price" in row.changed_data]
        if line := draft.lines.exclude(manual_price=None).exclude(pk__in=retyped).first():
            raise Refusal(
                Text(
                    "Line {place} has a manual price in {currency}. Clear it or retype it when"
                    " you change the currency.",
                    place=line.position,
                    currency=self.stored.currency,
                )
            )

    def differences(self) -> Iterator[dict[str, Any]]:
        """Where what this person sent is not what is stored."""
        for form in self._forms():
            for name in form.changed_data:
                field = form[name]
                yield {
                    "line": getattr(form.instance, "position", None),
                    "label": field.label,
                    "stored": _readable(field.field.prepare_value(field.initial)),
                    "typed": _readable(field.data),
                }

    def context(self) -> dict[str, Any]:
        quote = self.stored
        lines = {line.pk: line for line in quote.lines.all()}
        chooser = Chooser(quote.language, quote.system)
        return {
            "draft": quote,
            "enquiry": quote.enquiry,
            "form": self.form,
            "contact_fields": [self.form[name] for name in CONTACT_FIELDS],
            "page": self.page,
            "rows": [
                _row(form, lines[form.instance.pk], quote, chooser)
                for form in self.rows
                if form.instance.pk in lines
            ],
            "totals": totals(quote, lines.values()),
            "unpriced": [(one, line_url(one)) for one in lines.values() if not one.is_fully_priced],
            "is_sample": any(line.uses_sample_price for line in lines.values()),
        }


def _row(form: LineForm, line: QuoteLine, quote: Quote, chooser: Chooser) -> dict[str, Any]:
    return {
        "form": form,
        "line": line,
        "total": total_of(line, quote),
        "discount": discount_of(line, quote),
        "fault": review_line(line, chooser).fault if line.selection else None,
        "needs_confirmation": needs_confirmation(line),
        "extras": [
            (extra_label(kind), line.extra_count(kind), amount)
            for kind, amount in line.extras.items()
        ],
    }


def _readable(value: object) -> str:
    if isinstance(value, bool):
        return "✓" if value else ""
    if isinstance(value, list):
        return ", ".join(extra_label(kind) for kind in value if kind in ExtraKind.values)
    return "" if value is None else str(value)
