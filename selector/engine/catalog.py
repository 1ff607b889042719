"""The catalog as the engine sees it. The models of the same names explain each field."""

from collections.abc import Mapping
from dataclasses import dataclass

from catalog.designations import fold, fold_code, without_words
from catalog.vocabulary import Arrangement, BushingRule, Fit, Mounting, Procedure
from couplingsite.values.text import Text
from couplingsite.values.units import Quantity

Figure = Quantity | None


@dataclass(frozen=True, slots=True, eq=False)
class Correction:
    subject: str
    topic: str
    printed: str
    used: str
    reason: str
    source: Text


@dataclass(frozen=True, slots=True, eq=False)
class Series:
    key: str
    name: str
    maker: str
    design: str
    publication: str
    needs_grease: bool
    peak_repeated: float
    peak_reversing: float
    peak_occasional: float
    peak_source: Text | None
    engine_add_1_to_3: float | None
    engine_add_4_to_5: float | None
    engine_add_6_up: float | None
    engine_max_factor: float | None
    engine_source: Text | None
    min_temperature: Figure
    max_temperature: Figure
    hot_temperature: Figure
    hot_factor: float | None
    temperature_source: Text | None
    long_hub_starts: float | None
    long_hub_factor: float | None
    bushing_factor_limit: float | None
    shared_misalignment: bool


@dataclass(frozen=True, slots=True, eq=False)
class Bushing:
    kind: str
    number: str
    min_bore: Figure
    max_bore: Quantity
    rated_torque: Quantity
    note: str
    source: Text


@dataclass(frozen=True, slots=True, eq=False)
class Taper:
    note: str
    source: Text


@dataclass(frozen=True, slots=True, eq=False)
class BoreLimits:
    """A hub's limits for shafts of one unit system."""

    least: Figure
    standard: Figure
    reduced_key: Figure
    setscrew: Figure
    puller: Figure
    bound: Figure  # the largest bore printed in any column, for when `standard` is unknown


@dataclass(frozen=True, slots=True, eq=False)
class Hub:
    key: str
    name: str
    kind: str
    metric: BoreLimits
    inch: BoreLimits
    puller_holes: str
    bushings: Mapping[str, Bushing]
    tapers: Mapping[str, Taper]  # by the key of the mill motor frame
    source: Text

    @property
    def capacity(self) -> float:
        """Millimetres, to tell which of two hubs takes the larger shaft."""
        limit = self.metric.standard or self.metric.bound
        return limit.base if limit else 0.0


@dataclass(frozen=True, slots=True, eq=False)
class FloatingShaft:
    diameter: Quantity
    end_diameter: Figure
    rated_torque: Figure
    weight_per_length: Figure
    inertia_per_length: Figure
    max_spans: tuple[tuple[float, float], ...]  # rpm and mm, slowest first
    source: Text


@dataclass(frozen=True, slots=True, eq=False)
class BrakeWheel:
    drawing: str
    diameter: Quantity
    face: Figure
    max_speed: Quantity
    brake_rating: Quantity
    source: Text


@dataclass(frozen=True, slots=True, eq=False)
class Size:
    key: str
    designation: str
    variant: str
    position: int
    alternative: bool
    source: Text
    rated_torque: Figure
    max_speed: Figure
    hub_a: Hub
    hub_b: Hub | None
    default_fit: Fit
    gap: Figure
    min_gap: Figure
    max_gap: Figure
    min_gap_hub_b: Figure
    gap_one_reversed: Figure
    gap_both_reversed: Figure
    stock_lengths: tuple[Quantity, ...]
    drop_out_deduction: Figure
    end_float: Figure
    end_float_gap: Figure
    outside_diameter: Figure
    overall_length: Figure
    hub_a_length: Figure
    hub_b_length: Figure
    hub_a_diameter: Figure
    hub_b_diameter: Figure
    sleeve_diameter: Figure
    sleeve_length: Figure
    flange_diameter: Figure
    flange_thickness: Figure
    disc_diameter: Figure
    disc_thickness: Figure
    weight: Figure
    weight_per_length: Figure
    steel_cover_weight: Figure
    steel_cover_diameter: Figure
    steel_cover_inertia: Figure
    grease: Figure
    grease_per_length: Figure
    inertia: Figure
    inertia_per_length: Figure
    stiffness: Figure
    offset_install: Figure
    offset_operating: Figure
    angle_install: Figure
    angle_operating: Figure
    misalignment_source: Text | None
    axial_travel: Figure
    thrust_capacity: Figure
    brake_rating: Figure
    caliper: str
    caliper_min_torque: Figure
    caliper_max_torque: Figure
    min_shear_torque: Figure
    two_pin_max_torque: Figure
    max_shear_torque: Figure
    min_slip_torque: Figure
    max_slip_torque: Figure
    slip_time: Figure
    slip_rest: Figure
    flywheel: float | None
    details: Mapping[str, str]
    shafts: tuple[FloatingShaft, ...]
    wheels: Mapping[str, BrakeWheel]  # by the key of the mill motor frame
    corrections: tuple[Correction, ...]  # its own, its hubs' and its type's


# The rows that share one designation, such as a size with either of two shaft hubs.
Variants = tuple[Size, ...]


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class CouplingType:
    key: str
    code: str
    name: str
    description: str
    series: Series
    arrangement: Arrangement
    shape: str
    source: Text
    discontinued: bool
    procedures: frozenset[Procedure]
    mounting: Mounting
    bushings: BushingRule
    couplings_per_set: int
    balanced_speed_ratio: float | None
    max_rim_speed: Figure
    frequent_slides: float | None
    frequent_slide_addition: float | None
    referral: str
    caution: str
    larger_type: str  # its code, or empty
    letters: Mapping[str, str]
    known: str
    known_max_torque: Figure
    known_max_bore: Figure
    known_max_bore_mm: Figure
    known_max_speed: Figure
    ladder: tuple[Variants, ...]  # smallest first

    def __repr__(self) -> str:
        return f"<CouplingType {self.code}>"

    @property
    def sizes(self) -> list[Size]:
        return [size for variants in self.ladder for size in variants]


@dataclass(frozen=True, slots=True, eq=False)
class Factor:
    factor: float | None  # None refers to the factory
    series_name: str
    source: Text


@dataclass(frozen=True, slots=True, eq=False)
class Machine:
    """A driven machine, or a load class standing in for one."""

    key: str
    name: str
    factors: Mapping[str, Factor]  # by the key of the series
    name_pt: str = ""
    group: str = ""
    is_industry: bool = False
    is_load_class: bool = False
    examples: str = ""
    not_approved: bool = False
    may_carry_people: bool = False
    high_peaks: bool = False
    note: str = ""
    corrections: tuple[Correction, ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class MotorFrame:
    key: str
    standard: str
    frame: str
    other_names: str
    poles: str
    shaft_diameter: Quantity
    shaft_length: Figure
    taper_small_end: Figure
    taper_keyway: str
    makers_differ: bool
    source: Text

    @property
    def name(self) -> str:
        return f"{self.standard} {self.frame}"


@dataclass(frozen=True, slots=True, eq=False)
class StandardKey:
    over: Quantity
    through: Quantity
    width: Quantity
    height: Quantity
    keyway_depth: Figure
    source: Text


@dataclass(frozen=True, slots=True, eq=False)
class BoreTolerance:
    over: Quantity
    through: Quantity
    fit: str
    bore_class: str
    shaft_tolerance: str
    lower: Quantity
    upper: Quantity
    source: Text


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Catalog:
    series: tuple[Series, ...]
    types: Mapping[str, CouplingType]  # by code
    machines: Mapping[str, Machine]  # by key, load classes included
    frames: tuple[MotorFrame, ...]
    keys: tuple[StandardKey, ...]
    tolerances: tuple[BoreTolerance, ...]
    designations: Mapping[str, tuple[CouplingType, Variants]]  # by folded designation

    def find_type(self, code: str) -> CouplingType | None:
        if code in self.types:
            return self.types[code]
        folded = fold_code(code)
        return next(
            (type_ for name, type_ in self.types.items() if fold_code(name) == folded), None
        )

    def find_designation(self, spelling: str) -> tuple[CouplingType, Variants] | None:
        makers = {
            name: series.maker
            for series in self.series
            for name in (series.maker, series.name)
            if name.casefold() in spelling.casefold()
        }
        found = self.designations.get(fold(spelling)) or self.designations.get(
            fold(without_words(spelling, makers))
        )
        # Falk's old 7F is a small grid coupling, and must not pass as Lovejoy's far larger F 7.
        is_anothers = found and makers and found[0].series.maker not in makers.values()
        return None if is_anothers else found

    def find_size(self, key: str) -> tuple[CouplingType, Size] | None:
        rows = ((type_, size) for type_ in self.types.values() for size in type_.sizes)
        return next((row for row in rows if row[1].key == key), None)
