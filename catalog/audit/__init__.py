"""Checks what must hold of the catalog. A rule is a function from the tables to its findings."""

from catalog.audit import hubs, needs, progression, reference, sizes
from catalog.audit.explained import explanation
from catalog.audit.findings import Finding, Tables

RULES = (
    reference.nothing_impossible,
    needs.types_are_complete,
    progression.progression,
    sizes.designations_differ,
    sizes.lengths_add_up,
    sizes.bores_fit,
    sizes.torque_suits_bore,
    sizes.stock_spacers_in_range,
    sizes.spans_shorten_with_speed,
    hubs.systems_agree,
    hubs.fittings_lower_the_limit,
    hubs.one_set_of_limits,
    hubs.bushings_fit,
    reference.ranges_join,
    reference.machines_have_factors,
)


def audit(tables: Tables) -> list[Finding]:
    return [finding for rule in RULES for finding in rule(tables)]


def unexplained(tables: Tables) -> list[Finding]:
    return [finding for finding in audit(tables) if not explanation(finding)]
