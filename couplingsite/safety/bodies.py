"""Refuses a body by its declared length, before any of it is read."""

from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _

from couplingsite.safety.refusals import refuse, too_large
from couplingsite.safety.routes import UPLOAD_ROUTES, route_name
from couplingsite.sheets.limits import MAX_BYTES, MEGABYTE

_ROOM_BESIDE_THE_FILE = MEGABYTE


class BodyLimitMiddleware(MiddlewareMixin):
    """Goes before the CSRF check, which reads the body."""

    def process_view(self, request: HttpRequest, *_view: Any) -> HttpResponse | None:
        declared = request.META.get("CONTENT_LENGTH")
        if not declared:
            if "HTTP_TRANSFER_ENCODING" in request.META:
                # Django would take such a body for an empty one.
                reason = _("Send the body with a Content-Length header, not in chunks.")
                return refuse(request, 400, reason, field="body")
            return None
        length = int(declared) if str(declared).isdecimal() else 0
        if length <= settings.DATA_UPLOAD_MAX_MEMORY_SIZE:
            return None
        if route_name(request) not in UPLOAD_ROUTES:
            return too_large(request, settings.DATA_UPLOAD_MAX_MEMORY_SIZE)
        if length > MAX_BYTES + _ROOM_BESIDE_THE_FILE:
            return too_large(request, MAX_BYTES)
        return None
