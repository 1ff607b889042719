from email import message_from_bytes, policy

import pytest
from aiosmtpd.controller import Controller
from django.urls import reverse

from selector.quotes.models import OutgoingMail
from tests.selector.quotes.steps import BUYER, download, draft_of, issue, press_issue, send_request
from tests.servers import free_port

pytestmark = pytest.mark.django_db


class Postbox:
    def __init__(self):
        self.received, self.is_full = [], False

    async def handle_DATA(self, server, session, envelope):
        if self.is_full:
            return "452 Mailbox full"
        self.received.append(message_from_bytes(envelope.content, policy=policy.default))
        return "250 OK"


@pytest.fixture
def postbox(settings):
    box = Postbox()
    server = Controller(box, hostname="127.0.0.1", port=free_port(), server_hostname="localhost")
    server.start()
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = server.hostname, server.port
    settings.EMAIL_USE_TLS = False
    yield box
    server.stop()


def retry(desk):
    return desk.post(reverse("quotes:retry", args=[OutgoingMail.objects.get().pk]), follow=True)


def test_a_quote_goes_by_smtp_with_its_stored_pdf(desk, engineer, seller, postbox):
    quote = issue(desk, draft_of(engineer), mail="1")
    [mail] = postbox.received
    [attached] = mail.iter_attachments()

    assert (mail["From"], mail["To"]) == (seller.email, BUYER["email"])
    assert quote.number in mail["Subject"]
    assert quote.enquiry.customer_path in mail.get_body().get_content()
    assert attached.get_content() == download(desk, quote)
    assert "by SMTP through 127.0.0.1" in desk.get("/desk/").text


def test_a_failure_loses_nothing_and_can_be_retried(desk, engineer, postbox):
    postbox.is_full = True
    page = press_issue(desk, draft_of(engineer), mail="1").text
    assert all(words in page for words in ("Issued as", "has not gone", "Mailbox full"))
    assert "1 mail has not been sent" in desk.get("/desk/").text
    assert "has not gone" in retry(desk).text

    postbox.is_full = False
    assert "has been sent" in retry(desk).text
    retry(desk)
    assert len(postbox.received) == 1


def test_a_request_is_kept_when_its_receipt_fails(client, desk, postbox):
    postbox.is_full = True
    enquiry = send_request(client)
    assert "may be late" in client.get(enquiry.customer_path).text
    assert "Example Cement" in desk.get("/desk/").text


def test_with_no_server_mail_goes_to_files_and_the_desk_says_so(desk, engineer, settings, tmp_path):
    settings.EMAIL_BACKEND, settings.MAIL_DIR = "selector.quotes.mail.files.FileBackend", tmp_path
    page = press_issue(desk, draft_of(engineer), mail="1").text
    [file] = tmp_path.iterdir()

    assert message_from_bytes(file.read_bytes())["To"] == BUYER["email"]
    assert "only saved to a file" in page
    assert str(tmp_path) in desk.get("/desk/").text


def test_an_issued_quote_is_mailed_later_with_the_engineers_words(desk, engineer, mailoutbox):
    quote = issue(desk, draft_of(engineer))
    url = reverse("quotes:mail", args=[quote.enquiry_id])
    assert desk.post(url, {"to": "a@example.com\nBcc: b@example.com"}).status_code == 422
    assert mailoutbox == []

    desk.post(url, {"to": "plant@example.com", "message": "Nuts & bolts, as agreed."})
    [mail] = mailoutbox
    assert mail.to == ["plant@example.com"]
    assert "Nuts & bolts, as agreed." in mail.body
