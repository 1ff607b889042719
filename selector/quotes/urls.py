from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path

from selector.quotes.customer import collection, instant, link
from selector.quotes.desk import customers, editor, enquiry, inbox, outbox, quick, quote_actions

app_name = "quotes"
urlpatterns = [
    path("documents/quote/", instant.instant, name="instant"),
    path("request/", collection.collection, name="collection"),
    path("request/add/", collection.add, name="add"),
    path("request/<slug:token>/", link.link, name="link"),
    path("request/<slug:token>/answer/", link.answer, name="answer"),
    path("request/<slug:token>/quote/<int:revision>/", link.quote_pdf, name="link-pdf"),
    path("request/<slug:token>/sheet/<int:pk>/", link.data_sheet, name="link-sheet"),
    path("desk/", inbox.inbox, name="inbox"),
    path("desk/login/", LoginView.as_view(), name="login"),
    path("desk/logout/", LogoutView.as_view(next_page="quotes:login"), name="logout"),
    path("desk/quick/", quick.quick, name="quick"),
    path("desk/customers/", customers.customers, name="customers"),
    path("desk/customers/new/", customers.customer, name="new-customer"),
    path("desk/customers/<int:pk>/", customers.customer, name="customer"),
    path("desk/enquiries/<int:pk>/", enquiry.enquiry, name="enquiry"),
    path("desk/enquiries/<int:pk>/draft/", enquiry.make_draft, name="make-draft"),
    path("desk/enquiries/<int:pk>/owner/", enquiry.assign, name="assign"),
    path("desk/enquiries/<int:pk>/decide/", enquiry.decide, name="decide"),
    path("desk/enquiries/<int:pk>/reopen/", enquiry.reopen, name="reopen"),
    path("desk/enquiries/<int:pk>/mail/", enquiry.mail, name="mail"),
    path("desk/quotes/new/", quote_actions.new, name="new"),
    path("desk/quotes/<int:pk>/", editor.editor, name="quote"),
    path("desk/quotes/<int:pk>/pdf/", quote_actions.pdf, name="pdf"),
    path("desk/quotes/<int:pk>/issue/", quote_actions.issue, name="issue"),
    path("desk/quotes/<int:pk>/revise/", quote_actions.revise, name="revise"),
    path("desk/quotes/<int:pk>/duplicate/", quote_actions.duplicate, name="duplicate"),
    path("desk/quotes/<int:pk>/discard/", quote_actions.discard, name="discard"),
    path("desk/lines/<int:pk>/duty/", editor.line_duty, name="line-duty"),
    path("desk/mail/", outbox.outbox, name="outbox"),
    path("desk/mail/<int:pk>/retry/", outbox.retry, name="retry"),
]
