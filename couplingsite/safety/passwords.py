"""Password reset by mail, for admin and the desk alike."""

from typing import Any

from axes.utils import reset
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import views
from django.http import HttpResponse
from django.urls import path, reverse
from django.utils.translation import gettext as _
from django.views.generic import TemplateView


class AskView(views.PasswordResetView):
    template_name = "registration/reset_ask.html"
    subject_template_name = "registration/reset_subject.txt"
    email_template_name = "registration/reset_mail.txt"

    def form_valid(self, form: Any) -> HttpResponse:
        self.extra_email_context = {"site_url": settings.SITE_URL}
        return super().form_valid(form)


class SentView(TemplateView):
    template_name = "registration/reset_sent.html"

    def get_context_data(self, **context: Any) -> dict[str, Any]:
        return {"has_mail_server": bool(settings.EMAIL_HOST)}


class ChooseView(views.PasswordResetConfirmView):
    template_name = "registration/reset_choose.html"

    def form_valid(self, form: Any) -> HttpResponse:
        reset(username=form.user.get_username())
        messages.success(self.request, _("Your password has been changed. Sign in with it."))
        return super().form_valid(form)

    def get_success_url(self) -> str:
        user: Any = self.user
        is_admin_only = user.is_staff and not user.has_perm("quotes.use_desk")
        return reverse("admin:index" if is_admin_only else settings.LOGIN_URL)


urlpatterns = [
    # Admin's sign-in page links to the route of this name.
    path("", AskView.as_view(), name="admin_password_reset"),
    path("sent/", SentView.as_view(), name="password_reset_done"),
    path("<uidb64>/<token>/", ChooseView.as_view(), name="password_reset_confirm"),
]
