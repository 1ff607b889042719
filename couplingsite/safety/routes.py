"""Which routes are limited, and by how much. docs/deployment.md repeats the figures."""

from collections.abc import Callable
from datetime import timedelta
from typing import NamedTuple

from django.http import HttpRequest


class Limit(NamedTuple):
    name: str
    most: int
    period: timedelta = timedelta(hours=1)
    # The form field with a mail address. With one, the count is of that address, whoever sends.
    recipient_field: str = ""


class Rule(NamedTuple):
    applies: Callable[[HttpRequest], bool]
    limits: tuple[Limit, ...]


# Someone who is signed in has counts of their own, this many times as large.
STAFF_FACTOR = 10

PDFS = Limit("pdfs", 300)
UPLOADS = Limit("uploads", 100)
ADDITIONS = Limit("additions", 600)
REQUESTS = Limit("requests", 60)
MAIL = Limit("mail", 60)
RECEIPTS = Limit("receipts", 40, timedelta(days=1), recipient_field="email")
QUOTE_MAIL = Limit("quote mail", 40, timedelta(days=1), recipient_field="to")
RESET_MAIL = Limit("reset mail", 10, timedelta(days=1), recipient_field="email")
SIGN_INS = Limit("sign-ins", 200)


def _always(request: HttpRequest) -> bool:
    return True


def _posts(request: HttpRequest) -> bool:
    return request.method == "POST"


def _sends(request: HttpRequest) -> bool:
    return request.POST.get("action", "").partition(":")[0] == "send"


UPLOAD_ROUTES = (
    "lists:upload",
    "admin:catalog_couplingtype_import",
    "admin:prices_pricelist_import",
    "admin:quotes_seller_add",
    "admin:quotes_seller_change",
)

RULES = {
    **dict.fromkeys(UPLOAD_ROUTES, Rule(_posts, (UPLOADS,))),
    "lists:other-sheet": Rule(_posts, (UPLOADS,)),
    "documents:data-sheet": Rule(_posts, (PDFS,)),
    "api:data_sheet": Rule(_posts, (PDFS,)),
    "quotes:instant": Rule(_posts, (PDFS,)),
    "quotes:issue": Rule(_posts, (PDFS,)),
    "quotes:pdf": Rule(_always, (PDFS,)),
    "quotes:link-pdf": Rule(_always, (PDFS,)),
    "quotes:link-sheet": Rule(_always, (PDFS,)),
    "quotes:add": Rule(_posts, (ADDITIONS,)),
    "lists:send": Rule(_posts, (ADDITIONS,)),
    "replace:request": Rule(_posts, (ADDITIONS,)),
    "quotes:collection": Rule(_sends, (REQUESTS, RECEIPTS)),
    "quotes:answer": Rule(_posts, (MAIL,)),
    "quotes:mail": Rule(_posts, (MAIL, QUOTE_MAIL)),
    "quotes:retry": Rule(_posts, (MAIL,)),
    "admin_password_reset": Rule(_posts, (MAIL, RESET_MAIL)),
    "quotes:login": Rule(_posts, (SIGN_INS,)),
    "admin:login": Rule(_posts, (SIGN_INS,)),
}


def route_name(request: HttpRequest) -> str:
    return request.resolver_match.view_name if request.resolver_match else ""
