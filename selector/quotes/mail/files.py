"""Where mail goes when no SMTP server is set: one .eml file each, which any mail program opens."""

import uuid
from collections.abc import Sequence
from pathlib import Path

from django.conf import settings
from django.core.mail import EmailMessage
from django.core.mail.backends.base import BaseEmailBackend

KEY_HEADER = "X-Couplingsite-Key"


def file_of(key: str) -> Path:
    return Path(settings.MAIL_DIR) / f"{key}.eml"


class FileBackend(BaseEmailBackend):
    def send_messages(self, email_messages: Sequence[EmailMessage]) -> int:
        for message in email_messages:
            path = file_of(message.extra_headers.get(KEY_HEADER) or uuid.uuid4().hex)
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            path.write_bytes(message.message().as_bytes())
        return len(email_messages)
