from django.db import models


class Role(models.Model):
    """Remembers which group stands for a role, and which permissions it has ever been given."""

    name = models.CharField(max_length=40, primary_key=True)
    group = models.ForeignKey("auth.Group", models.SET_NULL, null=True, related_name="+")
    granted = models.JSONField(default=list)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.name
