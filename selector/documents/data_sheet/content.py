"""Everything that a sheet says, as finished text, so that a stored one never changes."""

from typing import Any

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from catalog.vocabulary import Topic
from couplingsite.values.display import Writer
from couplingsite.values.text import Text
from couplingsite.values.units import System
from selector.documents.data_sheet.application import ApplicationForm, Field, side_by_side
from selector.documents.data_sheet.details import SheetDetails
from selector.documents.drawing.section import draw_section
from selector.documents.drawing.svg import caption, write_svg
from selector.engine.assembly import Assembly
from selector.engine.candidate import Candidate
from selector.engine.catalog import Catalog
from selector.engine.duty import Duty
from selector.engine.reader import write_duty
from selector.engine.results import NOT_CHECKED, REFER, Status
from selector.report.checks import (
    CheckRow,
    CorrectionNote,
    cautions,
    check_rows,
    correction_note,
    explanation,
)
from selector.report.facts import Fact, engineering_facts, load_lines, torque_facts
from selector.report.hubs import HubFacts, hub_facts
from selector.report.labels import STATUSES

FORMAT = 1
_ONLY_IF_CHECKED = (Topic.BORE, Topic.SETSCREW, Topic.BUSHING, Topic.MILL_MOTOR)

Content = dict[str, Any]


def data_sheet_content(
    duty: Duty,
    candidate: Candidate,
    catalog: Catalog,
    system: System,
    details: SheetDetails | None = None,
) -> Content:
    """Plain JSON in the active language. documents/data_sheet_body.html prints it as `sheet`."""
    write, details, assembly = Writer(system), details or SheetDetails(), candidate.assembly
    hubs = hub_facts(assembly, catalog, write) if assembly else []
    return {
        "format": FORMAT,
        "language": get_language(),
        "duty": write_duty(duty),
        "tag": details.tag,
        **verdict(candidate, write),
        "form": ApplicationForm(duty, candidate, hubs, details, write).sections(),
        "comments": details.comments,
        **(_sketch(assembly, system) if assembly else {}),
        **_calculation(duty, candidate, write),
        **_checks(duty, candidate, write),
        **(_engineering(assembly, hubs, write) if assembly else {}),
    }


def verdict(candidate: Candidate, write: Writer) -> Content:
    type_, size = candidate.type, candidate.size
    series = type_.series
    line = series.name if series.name == series.maker else f"{series.maker} {series.name}"
    variant = f" ({write(Text(size.variant))})" if size and size.variant else ""
    coupling = f"{line} {candidate.designation or type_.code}{variant}: {write(Text(type_.name))}"
    referrals = " ".join(write(check.text) for check in candidate.checks if check.result is REFER)
    why = referrals if candidate.can_be_offered else explanation(candidate, write)
    return {
        "status": candidate.status.value,
        "status_label": str(STATUSES[candidate.status]),
        "designation": candidate.designation or "",
        "coupling": "" if candidate.status is Status.NOT_APPROVED else coupling,
        "explanation": why,
        "cautions": [said for said in cautions(candidate, write) if said not in why],
        "ways": [write(way.text) for way in candidate.suggestions],
    }


def _sketch(assembly: Assembly, system: System) -> Content:
    section = draw_section(assembly)
    drawing = write_svg(section, system, captioned=False)
    return {"drawing": drawing, "drawing_caption": caption(section, system)}


def _two_columns(facts: list[Fact]) -> list[list[Field]]:
    fields, half = [[fact.label, fact.value] for fact in facts], (len(facts) + 1) // 2
    return side_by_side(fields[:half], fields[half:])


def _calculation(duty: Duty, candidate: Candidate, write: Writer) -> Content:
    return {
        "loads": [line._asdict() for line in load_lines(candidate, write)],
        "why_this_size": explanation(candidate, write) if candidate.can_be_offered else "",
        "torques": _two_columns(torque_facts(duty, candidate, write)),
    }


def _checks(duty: Duty, candidate: Candidate, write: Writer) -> Content:
    """Each source is printed once, and the checks cite it by its number."""
    rows = check_rows(duty, candidate, write)
    done = [row for row in rows if row.result != NOT_CHECKED]
    sources = list(dict.fromkeys(row.source for row in done if row.source))
    return {
        "nearest": candidate.nearest.size.designation if candidate.nearest else "",
        "checks": [
            {
                "title": row.title,
                "result": row.result,
                "result_label": row.result_label,
                "sentence": row.sentence,
                "source": sources.index(row.source) + 1 if row.source else None,
            }
            for row in done
        ],
        "unchecked": [[row.title, row.sentence] for row in rows if row.result == NOT_CHECKED],
        "sources": sources,
        "corrections": [note._asdict() for note in _corrections(candidate, rows, write)],
    }


def _corrections(candidate: Candidate, rows: list[CheckRow], write: Writer) -> list[CorrectionNote]:
    """Of the figures that were checked, and of those that are only printed or drawn."""
    own = candidate.size.corrections if candidate.size else ()
    printed = (correction_note(item, write) for item in own if item.topic not in _ONLY_IF_CHECKED)
    return list(dict.fromkeys([*(note for row in rows for note in row.corrections), *printed]))


def _engineering(assembly: Assembly, hubs: list[HubFacts], write: Writer) -> Content:
    sources = (source for hub in hubs for source in hub.sources)
    others = (assembly.size.source, assembly.size.misalignment_source)
    columns = [_hub_fields(hub, any(other.puller_holes for other in hubs)) for hub in hubs]
    return {
        "hubs": side_by_side(columns[0], columns[1] if columns[1:] else []),
        "engineering": _two_columns(engineering_facts(assembly, write)),
        "data_sources": list(dict.fromkeys([*map(write, filter(None, others)), *sources])),
    }


def _hub_fields(hub: HubFacts, with_puller_holes: bool) -> list[Field]:
    def figure(value: str, otherwise: str) -> str:
        return value or (otherwise if hub.shaft else "–")

    return [
        [hub.side_label, hub.hub],
        [_("Shaft"), f"{hub.shaft} {hub.shaft_tolerance}".strip() or _("not given")],
        [_("Fit"), hub.fit],
        [_("Bore"), figure(hub.bore, _("no tolerance printed"))],
        [_("Key"), figure(hub.key, _("unknown"))],
        [_("Hub keyway"), figure(hub.keyway, _("unknown"))],
        *([[_("Puller holes"), hub.puller_holes or _("unknown")]] if with_puller_holes else []),
    ]
