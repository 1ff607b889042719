from datetime import date
from typing import Any

from django import template
from django.conf import settings
from django.core.paginator import Page

from selector.engine.results import Status
from selector.quotes.forms import percent_text
from selector.report.labels import STATUSES

register = template.Library()

register.filter("percent", percent_text)


@register.filter
def as_date(text: str) -> date:
    return date.fromisoformat(text)


@register.filter
def status_label(status: str) -> str:
    return str(STATUSES[Status(status)])


@register.inclusion_tag("desk/parts/mail_route.html")
def mail_route() -> dict[str, object]:
    return {"host": settings.EMAIL_HOST, "folder": settings.MAIL_DIR}


@register.filter
def page_before(page: Page[Any]) -> int | None:
    return page.previous_page_number() if page.has_previous() else None


@register.filter
def page_after(page: Page[Any]) -> int | None:
    return page.next_page_number() if page.has_next() else None
