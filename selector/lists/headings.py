"""Guesses what each column holds from its heading, in English or Portuguese."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from couplingsite.sheets import Sheet, Table, cell_text, find_table, fold_heading
from couplingsite.values.reading import find_unit
from couplingsite.values.spellings import is_unit, plain_spelling
from couplingsite.values.text import Refusal, Text
from selector.engine.fields import FIELDS
from selector.lists.layout import MEANINGS, Column, Layout, is_empty, kind_of

_LONGEST_HEADING = 100
_SAMPLE_ROWS = 50
# Where a list has two of these, both are read, and a row in which they disagree is asked about.
_CROSS_CHECKED = ("power", "speed", "driver_shaft", "driven_shaft")
_LIKE_A_TAG = re.compile(r"(?=.*[0-9])(?!.*[^\W\d_]{5})\S+(?: \S{1,4})?")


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
_POWER = "power|potencia|pot|rating|kw|kilowatts?|hp|bhp|horsepower|cv|mw|watts?|output w"
_NOT_POWER = (
    f"{_COUPLING}|factor|fator|supply|source|cable|voltage|volts?|v|current|amps?|ip|kva|total"
    "|heater|nm|lb|torque|rpm|enclosure|pressure|duty"
)
_SPEED = "speed|rpm|rotacao|rotacoes|velocidade"
_NOT_SPEED = "m s|m min|ft min|fpm|hz|rad|rps|x?1000|belt|tip|control|ratio|critical|type|variable"
_SHAFT = "shafts?|eixos?|bores?|furos?"
_NOT_DIAMETER = "length|len|height|extension|material|key|keyway|type|comprimento|altura|chaveta"
_DRIVEN = (
    "driven|load|pump|fan|machine|equipment|gearbox|reducer|2"
    "|movid[oa]|acionad[oa]|conduzid[oa]|maquina|equipamento|bomba|redutor"
)
_DRIVER = "driver|driving|drive|motor|engine|1|motriz|acionador|acionamento|condutor"
_NOT_A_NAME = (
    "no|nr|number|id|code|codigo|make|maker|manufacturer|fabricante|model|modelo|serial|weight"
    "|peso|location|status|class|taken|life|date|hours"
)


def _both(first: str, second: str) -> str:
    return rf"(?=.*\b(?:{first})\b).*\b(?:{second})"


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
    _Rule("max_speed", _both(_SPEED, "max|maximum|maxima"), _NOT_SPEED),
    _Rule("speed", _SPEED, _NOT_SPEED),
    _Rule("torque", "^(?:(?:rated|nominal|motor|running|full load) )*(?:torque|conjugado|binario)",
          "ratio|starting|max|maximum|maximo|partida|breakdown|locked|pu"),
    _Rule("driven_shaft", _both(_SHAFT, _DRIVEN), _NOT_DIAMETER),
    _Rule("driver_shaft", _both(_SHAFT, _DRIVER), _NOT_DIAMETER),
    _Rule("driver_shaft", _SHAFT, _NOT_DIAMETER, 1),
    _Rule("motor_frame", "frame|framesize|carcaca", "material|pump|bomba"),
    _Rule("poles", "poles?|polos?|polaridade"),
    _Rule("frequency", "hz|freq|frequency|frequencia", "drive|converter|inversor|variable"),
    _Rule("quantity", "qty|qnty|quantity|qtde?|qte|quant|quantidade|nos|no off|count"),
    _Rule("temperature", "ambient|ambiente"),
    _Rule("driver", "^(?:driver(?: type)?|prime mover|driven by|acionador)$"),
    _Rule("cylinders", "cylinders|cilindros"),
    _Rule("tag", "tag|tagno|etiqueta", strength=3),
    _Rule("tag", "(?:equipment|equip|eqpt|asset|motor|machine) (?:no|nr|number|id|code)"),
    _Rule("tag", "^(?:id|ref|reference|item|item no|asset|codigo|identificacao)$", strength=1),
    _Rule("machine", "driven|application|used (?:in|for|on)|aplicacao|acionad[oa]", _NOT_A_NAME, 4),
    _Rule("machine", "machine|maquina|equipment|equip|eqpt|equipamento", _NOT_A_NAME, 3),
    _Rule("machine", "description|desc|descricao|service|servico", f"{_NOT_A_NAME}|factor"),
    _Rule("machine", "name|nome|denominacao|load type|load class", strength=1),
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
    return Layout(table.headings, columns, table.decimal_mark)


def column_for(meaning: str, heading: str) -> Column:
    kind = kind_of(meaning)
    return Column(meaning, find_unit(heading, kind) if kind else None)


def _by_content(rule: _Rule, table: Table, place: int) -> _Rule:
    """A column headed "Equipment" holds names in one list, and tags in the next."""
    if rule.meaning != "machine":
        return rule
    cells = [row.cells[place] for row in table.rows if not is_empty(row.cells[place])]
    sample = [cell_text(cell)[:_LONGEST_HEADING] for cell in cells[:_SAMPLE_ROWS]]
    if not sample:
        return rule._replace(strength=0)
    return _Rule("tag", "") if all(map(_LIKE_A_TAG.fullmatch, sample)) else rule


def _is_read(place: int, rules: list[_Rule]) -> bool:
    own = rules[place]
    rivals = {index: rule.strength for index, rule in enumerate(rules) if rule[0] == own.meaning}
    strongest = max(rivals, key=rivals.__getitem__)
    return place == strongest or (
        own.meaning in _CROSS_CHECKED and own.strength == rivals[strongest]
    )
