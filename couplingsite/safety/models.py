from django.db import models


class Usage(models.Model):
    """How much of one rate limit one sender has used."""

    # A keyed hash, so that the table holds nobody's address.
    key = models.CharField(max_length=64, primary_key=True)
    count = models.PositiveIntegerField(default=0)
    ends = models.DateTimeField(db_index=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.key


class SharedKey(models.Model):
    """A single row: the secret key of all the servers on this database."""

    value = models.TextField()

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return "the shared key"
