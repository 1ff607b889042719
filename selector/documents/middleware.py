import logging

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from selector.documents.pdf import PdfUnavailable

logger = logging.getLogger(__name__)


class PdfUnavailableMiddleware(MiddlewareMixin):
    """Whichever page asked for a PDF, a machine that cannot make one answers 503 and says why."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, PdfUnavailable):
            return None
        logger.error("%s (%s)", error, error.__cause__)
        return render(request, "documents/unavailable.html", {"problem": str(error)}, status=503)
