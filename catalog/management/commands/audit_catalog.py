from typing import Any

from django.core.management.base import BaseCommand, CommandError

from catalog.audit import audit
from catalog.audit.explained import explanation
from catalog.audit.findings import Finding, Tables
from catalog.models import Size
from catalog.readiness import ensure_ready
from couplingsite.values.display import say


class Command(BaseCommand):
    help = (
        "Checks the catalog's consistency, and fails on a finding that is not explained. "
        "With -v 2 it also lists the explained ones and their reasons."
    )

    def handle(self, *args: Any, **options: Any) -> None:
        ensure_ready()
        tables = Tables()
        findings = audit(tables)
        unexplained = [finding for finding in findings if not explanation(finding)]
        for finding in findings if options["verbosity"] > 1 else unexplained:
            self._report(finding)
        summary = (
            f"Audited {len(tables.all(Size))} sizes. Findings: "
            f"{len(findings) - len(unexplained)} explained, {len(unexplained)} unexplained."
        )
        if unexplained:
            raise CommandError(summary)
        self.stdout.write(summary)

    def _report(self, finding: Finding) -> None:
        rule, key, column, figures = finding.identity
        self.stdout.write(f"{say(finding.sentence)}\n  {rule}: {[key, column, *figures]}")
        if reason := explanation(finding):
            self.stdout.write(f"  Explained: {reason}")
