from datetime import timedelta
from typing import Any

from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from selector.quotes.access import sales_only
from selector.quotes.desk.forms import sales_people
from selector.quotes.desk.paging import page_of, searched
from selector.quotes.mail.outbox import unsent
from selector.quotes.models import Enquiry, Seller, Stage
from selector.quotes.models.enquiries import EXPIRED, STATUS_LABELS


def _statuses() -> dict[str, tuple[Any, Q]]:
    lapsed = Q(valid_until__lt=timezone.localdate())
    by_stage = {stage: Q(stage=stage) for stage in Stage.values if stage != Stage.COLLECTING}
    by_stage |= {
        Stage.ISSUED: Q(stage=Stage.ISSUED) & ~lapsed,
        EXPIRED: Q(stage=Stage.ISSUED) & lapsed,
    }
    return {
        "": (_("Any"), Q()),
        # Asked as a negative, so that the database walks the index by age and never sorts.
        "open": (_("Not yet won or lost"), ~Q(stage__in=[Stage.WON, Stage.LOST])),
        **{name: (STATUS_LABELS[name], test) for name, test in by_stage.items()},
    }


def _owners(request: HttpRequest) -> dict[str, tuple[Any, Q]]:
    return {
        "": (_("Anyone"), Q()),
        "me": (_("Me"), Q(owner=request.user.pk)),
        "nobody": (_("Nobody"), Q(owner=None)),
        **{str(user.pk): (user.get_username(), Q(owner=user)) for user in sales_people()},
    }


def _ages() -> dict[str, tuple[Any, Q]]:
    labels = {1: _("Over a day"), 7: _("Over a week"), 30: _("Over 30 days")}
    now = timezone.now()
    return {
        "": (_("Any"), Q()),
        **{
            str(days): (label, Q(received__lt=now - timedelta(days=days)))
            for days, label in labels.items()
        },
    }


@require_safe
@sales_only
def inbox(request: HttpRequest) -> HttpResponse:
    rows = searched(request, Enquiry.objects.at_desk().select_related("owner"))
    filters = []
    for name, label, options in (
        ("status", _("Status"), _statuses()),
        ("owner", _("Owner"), _owners(request)),
        ("age", _("Age"), _ages()),
    ):
        chosen = request.GET.get(name, "")
        rows = rows.filter(options.get(chosen, options[""])[1])
        filters.append((name, label, chosen, [(key, found[0]) for key, found in options.items()]))
    context = {
        "page": page_of(request, rows),
        "filters": filters,
        "is_filtered": any(request.GET.get(name) for name in ("q", "status", "owner", "age")),
        "unsent": unsent().count(),
        "seller": Seller.current(),
    }
    return render(request, "desk/inbox.html", context)
