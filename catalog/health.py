from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_safe

from catalog.revision import current_revision


@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    try:
        loaded = current_revision() is not None
    except Error:
        return JsonResponse({"status": "the database does not answer"}, status=503)
    if not loaded:
        return JsonResponse({"status": "the catalog is not loaded"}, status=503)
    return JsonResponse({"status": "ok"})
