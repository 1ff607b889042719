"""Guesses what each column holds from its heading, in English or Portuguese."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from couplingsite.sheets import Sheet, Table, cell_text, find_table, fold_heading
from couplingsite.values.reading import find_unit, infer_decimal_mark
from couplingsite.values.spellings import is_unit, plain_spelling
from couplingsite.values.text import Refusal, Text
from selector.engine.fields import FIELDS
from selector.lists.factors import are_coupling_factors
from selector.lists.layout import MEANINGS, READERS, Column, Layout, is_empty, kind_of

_LONGEST_HEADING = 100
_SAMPLE_ROWS = 50
# Where a list has two of these, both are read, and a row in which they disagree is asked about.
_CROSS_CHECKED = ("power", "speed", "driver_shaft", "driven_shaft")
_LIKE_A_TAG = re.compile(r"(?=.*[0-9])(?!.*[^\W\d_]{4})\S+(?: \S{1,4})?")


class _Rule(NamedTuple):
    """Headings with one of the `words` and none of the words in `unless`, both being patterns."""

    meaning: str
    words: str
    unless: str = ""
    strength: int = 2  # of several columns with one meaning, the strongest is read

    def fits(self, heading: str) -> bool:
        return _has(self.words, heading) and not (self.unless and _has(self.unless, heading))


def _has(words: str, heading: str) -> bool:
    return bool(re.search(rf"\b(?:{words})\b", heading))


_COUPLING = "couplings?|acoplamentos?"
_FACTOR = "s ?f|f ?s|(?:service|serv|application|safety) factor|fac?tor (?:de )?serv(?:ico)?"
_POWER = (
    "power|potencia|pot|kw|kilowatts?|hp|bhp|horsepower|cv|mw|watts?|(?:output|rating) (?:w|ps)"
)
_NOT_POWER = (
    f"{_COUPLING}|factor|fator|supply|source|cable|voltage|volts?|v|current|amps?|ip|kva|total"
    "|heater|nm|lb|torque|rpm|enclosure|pressure|duty|starter|vfd|vsd|inverter|gearbox|loss|losses"
)
_SPEED = "speed|rpm|rotacao|rotacoes|velocidade"
_NOT_SPEED = "m s|m min|ft min|fpm|hz|rad|rps|x?1000|belt|tip|control|ratio|critical|type|variable"
_OF_A_MOTOR = "motor|drive|driver|rated|nameplate|name plate|installed|of|the|in"
_SHAFT = "shafts?|eixos?|bores?|furos?"
_DIAMETER = r"d|de|do|dia|diam|diameter|diametro|ø|size|od|end|a|in|inch|inches|mm|pol"
_NOT_DIAMETER = (
    "length|len|height|extension|material|key|keyway|type|seal|bearing|nde|orientation|position"
    "|comprimento|altura|chaveta"
)
_DRIVEN = (
    "driven|load|machine|equipment|input|2|shaft b|pump|fan|blower|compressor|conveyor|pulley|drum"
    "|crusher|mill|mixer|agitator|gear ?box|reducer|movid[oa]|acionad[oa]|conduzid[oa]|maquina"
    "|equipamento|bomba|ventilador|redutor"
)
_DRIVER = "driver|driving|drive|motor|engine|1|motriz|acionador|acionamento|condutor"
_NOT_A_NAME = (
    "no|nr|number|id|code|codigo|make|maker|manufacturer|fabricante|model|modelo|serial|weight"
    "|peso|location|status|class|taken|life|date|hours|bearing|area|plant|site|vendor|supplier"
)


def _both(first: str, second: str) -> str:
    return rf"(?=.*\b(?:{first})\b).*\b(?:{second})"


def _only(needed: str, others: str) -> str:
    """A bare "Rating" is the power, but a "Fuse rating" is not."""
    return rf"^(?:(?:{others}) )*(?:{needed})(?: (?:{others}))*$"


# The first rule that fits a heading decides.
_RULES = (
    _Rule("service_factor", _both(_COUPLING, _FACTOR)),
    _Rule("least_factor", _FACTOR, "used"),
    _Rule("replaces", _both(_COUPLING, "existing|installed|current|old|atual|existente|instalado")),
    _Rule("gap", "d?bse|gap|between shafts?|shaft separation|entre (?:pontas|eixos)", "air"),
    _Rule("peak_torque", "peak torque|(?:torque|conjugado) de pico"),
    _Rule("brake_torque", "brak(?:e|ing) torque|torque d[eo] (?:freio|frenagem)"),
    _Rule("power", _both(_POWER, "absorbed|shaft|consumed|absorvida|consumida"), _NOT_POWER, 1),
    _Rule("power", _POWER, _NOT_POWER),
    _Rule("power", _only("rating|output", _OF_A_MOTOR), strength=1),
    _Rule("max_speed", _both(_SPEED, "max|maximum|maxima"), _NOT_SPEED),
    _Rule("speed", _SPEED, _NOT_SPEED),
    _Rule("torque", "^(?:(?:rated|nominal|motor|running|full load|fl) )*"
          "(?:torque|conjugado|binario)",
          "ratio|starting|max|maximum|maximo|partida|breakdown|locked|pu|selecao"),
    _Rule("driven_shaft", _both(_SHAFT, _DRIVEN), f"{_NOT_DIAMETER}|output|saida"),
    _Rule("driver_shaft", _both(_SHAFT, _DRIVER), _NOT_DIAMETER),
    _Rule("driver_shaft", _only(_SHAFT, _DIAMETER), strength=1),
    _Rule("motor_frame", "frame|framesize|frm|(?:fr|iec|nema) size|carcaca", "material|pump|bomba"),
    _Rule("poles", "poles?|polos?|polaridade"),
    _Rule("frequency", "hz|freq|frequency|frequencia", "drive|converter|inversor|variable"),
    _Rule("quantity", "qty|qnty|quantity|qtde?|qte|quant|quantidade|nos|no off|^count$"
          "|(?:no|number) of (?:motors|units|drives|couplings)", "spares?"),
    _Rule("temperature", "ambient|ambiente"),
    _Rule("driver", "^(?:driver(?: type)?|prime mover|driven by|acionador)$"),
    _Rule("cylinders", "cylinders|cilindros"),
    _Rule("tag", "tag|tagno|kks|etiqueta", strength=3),
    _Rule("tag", "(?:equipment|equip|eqpt|eq|asset|motor|machine) (?:no|nr|number|id|code)"),
    _Rule("tag", "^(?:id|ref|reference|item|item no|asset|codigo|identificacao)$", strength=1),
    _Rule("machine", "driven|application|used (?:in|for|on)|aplicacao|acionad[oa]", _NOT_A_NAME, 4),
    _Rule("machine", "machine|maquina|equipment|equip|eqpt|equipamento", _NOT_A_NAME, 3),
    _Rule("machine", "description|desc|descricao|service|servico", f"{_NOT_A_NAME}|factor"),
    _Rule("machine", "load type|load class|type of load", strength=1),
    _Rule("machine", _only("name|nome|denominacao|designation|particulars|function|purpose|usage"
                           "|duty|drive|load", _OF_A_MOTOR), strength=1),
)  # fmt: skip
_NOTHING = _Rule("", "")


def _rule_for(heading: str) -> _Rule:
    if len(heading) > _LONGEST_HEADING:
        return _NOTHING
    if heading.strip().lower() == "service_factor":
        return _Rule("service_factor", "")
    # DriverShaft, and 1/min for rpm.
    folded = fold_heading(plain_spelling(re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", heading)))
    words = fold_heading(re.sub(r"[(\[].*", "", heading)).split()
    name = "_".join(words[:-1] if words and is_unit(words[-1]) else words)
    if name in FIELDS and name in MEANINGS and name != "service_factor" and "speed" not in name:
        return _Rule(name, "")
    return next((rule for rule in _RULES if rule.fits(folded)), _NOTHING)


def is_heading(text: str) -> bool:
    return bool(_rule_for(text).meaning)


def equipment_table(sheets: Sequence[Sheet], sheet_name: str | None = None) -> Table:
    """With no heading that is known, the fullest row of text stands as the headings."""
    try:
        table = find_table(sheets, is_heading, sheet_name, keep_faulty_rows=True)
    except Refusal:
        table = find_table(sheets, bool, sheet_name, keep_faulty_rows=True)
    if not table.rows:
        raise Refusal(Text("The list needs a row of headings, with at least one row under it."))
    return table


def guess_layout(table: Table) -> Layout:
    rules = [
        _by_content(_rule_for(text), table, place) for place, text in enumerate(table.headings)
    ]
    columns = [
        column_for(rule.meaning if _is_read(place, rules) else "", heading)
        for place, (rule, heading) in enumerate(zip(rules, table.headings, strict=True))
    ]
    return Layout(table.headings, columns, _decimal_mark(table, columns))


def _decimal_mark(table: Table, columns: list[Column]) -> str | None:
    """The columns that are read count first: another, such as a revision, may use the other."""
    places = [place for place, column in enumerate(columns) if column.meaning in READERS]
    cells = (row.cells[place] for row in table.rows for place in places)
    return infer_decimal_mark(cell for cell in cells if isinstance(cell, str)) or table.decimal_mark


def column_for(meaning: str, heading: str) -> Column:
    kind = kind_of(meaning)
    return Column(meaning, find_unit(heading, kind) if kind else None)


def _by_content(rule: _Rule, table: Table, place: int) -> _Rule:
    """A column headed "Equipment" holds names in one list, and tags in the next."""
    if rule.meaning not in ("machine", "least_factor"):
        return rule
    cells = [row.cells[place] for row in table.rows if not is_empty(row.cells[place])]
    if rule.meaning == "least_factor":
        is_couplings = are_coupling_factors(cells, table.decimal_mark)
        return _Rule("service_factor", "", strength=1) if is_couplings else rule
    sample = [cell_text(cell)[:_LONGEST_HEADING] for cell in cells[:_SAMPLE_ROWS]]
    if not sample:
        return rule._replace(strength=0)
    if not all(map(_LIKE_A_TAG.fullmatch, sample)):
        return rule
    # Under a vague heading, such as "Duty", they may be any code.
    return _Rule("tag", "") if rule.strength > 1 else _NOTHING


def _is_read(place: int, rules: list[_Rule]) -> bool:
    own = rules[place]
    rivals = {index: rule.strength for index, rule in enumerate(rules) if rule[0] == own.meaning}
    strongest = max(rivals, key=rivals.__getitem__)
    return place == strongest or (
        own.meaning in _CROSS_CHECKED and own.strength == rivals[strongest]
    )
