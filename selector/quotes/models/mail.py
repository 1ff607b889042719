import uuid

from django.db import models

from selector.quotes.models.enquiries import Enquiry
from selector.quotes.models.quotes import Quote


class OutgoingMail(models.Model):
    key = models.UUIDField(default=uuid.uuid4, unique=True)
    enquiry = models.ForeignKey(Enquiry, models.CASCADE, related_name="mails")
    attached = models.ForeignKey(Quote, models.PROTECT, null=True, blank=True, related_name="+")
    to = models.EmailField()
    subject = models.CharField(max_length=300)
    body = models.TextField()
    created = models.DateTimeField(auto_now_add=True)

    # Set while a process is sending it, so that no other does.
    claimed_at = models.DateTimeField(null=True, blank=True)
    sent_at = models.DateTimeField(null=True, blank=True, db_index=True)
    went_to_file = models.BooleanField(default=False)
    error = models.CharField(max_length=500, blank=True)

    class Meta:
        ordering = ["-id"]
        default_permissions = ()

    def __str__(self) -> str:
        return self.subject
