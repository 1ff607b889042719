"""Who may use the desk."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache

View = Callable[..., HttpResponse]


def is_sales(user: Any) -> bool:
    return bool(user.has_perm("quotes.use_desk"))


def sales_only(view: View) -> View:
    """Sends a visitor to sign in, and refuses anyone signed in who is not in sales."""

    @wraps(view)
    def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not is_sales(request.user):
            raise PermissionDenied
        return view(request, *args, **kwargs)

    return never_cache(login_required(guarded))


def staff_name(user: Any) -> str:
    return str(user.get_full_name() or user.get_username())[:150]
