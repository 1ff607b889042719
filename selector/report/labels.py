"""What people call the fields of a duty, the checks and their results."""

from django.utils.translation import get_language, gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from catalog import labels as catalog_labels
from selector.engine.catalog import Machine
from selector.engine.duty import Cover, Driver, MachineHubs, PeakKind, Side
from selector.engine.results import Result, Status

FIELD_LABELS = {
    "power": _("Power"),
    "torque": _("Torque"),
    "speed": _("Speed"),
    "application": _("Driven machine"),
    "service_factor": _("Service factor"),
    "driver": _("Driver"),
    "cylinders": _("Cylinders"),
    "max_speed": _("Maximum speed"),
    "motor_frame": _("Motor frame"),
    "peak_torque": _("Peak torque"),
    "peak_kind": _("Kind of peak"),
    "brake_torque": _("Brake torque"),
    "holding_torque": _("Holding torque"),
    "reversing": _("Runs in both directions"),
    "heavy_shock": _("Heavy shock"),
    "rapid_reversals": _("Rapid changes of direction or torque"),
    "carries_people": _("People ride it"),
    "starts_per_hour": _("Starts an hour"),
    "driver_shaft": _("Driver shaft"),
    "driven_shaft": _("Driven shaft"),
    "driver_shaft_length": _("Driver shaft length"),
    "driven_shaft_length": _("Driven shaft length"),
    "gap": _("Distance between shaft ends"),
    "fit": _("Fit"),
    "puller_holes": _("Puller holes"),
    "reduced_key": _("Reduced keys allowed"),
    "bushing": _("Bushing"),
    "sleeve_bearings": _("Motor on sleeve bearings"),
    "rotor_end_float": _("Rotor end float"),
    "max_outside_diameter": _("Largest outside diameter"),
    "temperature": _("Temperature"),
    "offset": _("Parallel offset"),
    "angle": _("Angular misalignment"),
    "incline": _("Incline from level"),
    "cover": _("Cover"),
    "api_610": _("API 610 required"),
    "api_671": _("API 671 required"),
    "axial_travel": _("Axial travel"),
    "slides_per_hour": _("Slides an hour"),
    "shear_torque": _("Shear torque"),
    "slip_torque": _("Slip torque"),
    "flywheel": _("Flywheel clutch size"),
    "thrust": _("Downward thrust"),
    "brake_diameter": _("Brake wheel diameter"),
    "stopping": _("The brake stops the load"),
    "machine_hubs": _("Hubs on the machines"),
    "types": _("Types"),
    "arrangement": _("Arrangement"),
    "designation": _("Coupling"),
}

CHOICE_LABELS = {
    "driver": {
        Driver.MOTOR: _("Electric motor"),
        Driver.TURBINE: _("Turbine"),
        Driver.ENGINE: _("Engine"),
    },
    "peak_kind": {
        PeakKind.NON_REVERSING: _("Repeated, in one direction"),
        PeakKind.REVERSING: _("Reversing"),
        PeakKind.OCCASIONAL: _("Occasional: under 1000 in its life"),
    },
    "fit": catalog_labels.FITS,
    "bushing": catalog_labels.BUSHING_KINDS,
    "cover": {Cover.NYLON: _("Nylon"), Cover.STEEL: _("Epoxy-coated steel")},
    "machine_hubs": {
        MachineHubs.RIGID: _("Rigid hubs, for larger shafts"),
        MachineHubs.FLEX: _("Flex hubs, for a shorter span"),
    },
    "arrangement": catalog_labels.ARRANGEMENTS,
}

SIDES = {Side.DRIVER: _("Driver side"), Side.DRIVEN: _("Driven side")}

STATUSES = {
    Status.OK: _("Suitable"),
    Status.REFER: _("Factory must confirm"),
    Status.NONE: _("Does not suit"),
    Status.NOT_APPROVED: _("Not approved"),
}

RESULTS = {
    Result.PASS: pgettext_lazy("check result", "Pass"),
    Result.CAUTION: pgettext_lazy("check result", "Caution"),
    Result.REFER: pgettext_lazy("check result", "Refer"),
    Result.FAIL: pgettext_lazy("check result", "Fail"),
    Result.NOT_CHECKED: pgettext_lazy("check result", "Not checked"),
}

CHECK_TITLES = {
    "angle": _("Angular misalignment"),
    "application": _("Driven machine"),
    "availability": _("Availability"),
    "balancing": _("Balancing"),
    "brake": _("Brake rating"),
    "bushing": _("Bushing"),
    "caliper": _("Caliper"),
    "cover": _("Cover"),
    "cylinders": _("Cylinders"),
    "driven_bore": _("Driven bore"),
    "driven_min_bore": _("Smallest driven bore"),
    "driven_shaft_length": _("Driven shaft length"),
    "driver_bore": _("Driver bore"),
    "driver_min_bore": _("Smallest driver bore"),
    "driver_shaft_length": _("Driver shaft length"),
    "drop_out": _("Drop-out length"),
    "end_float": _("End float"),
    "engine": _("Engine"),
    "flywheel": _("Flywheel"),
    "frequent_slides": _("Frequent sliding"),
    "gap": _("Distance between shaft ends"),
    "high_peaks": _("High peaks"),
    "incline": _("Incline"),
    "long_hubs": _("Long hubs"),
    "min_bore": _("Smallest bore"),
    "misalignment": _("Misalignment"),
    "motor_frame": _("Motor frame"),
    "offset": _("Parallel offset"),
    "outside_diameter": _("Outside diameter"),
    "peak_kind": _("Kind of peak"),
    "peak_rule": _("Peaks and brakes"),
    "people": _("Carrying people"),
    "reversals": _("Reversals"),
    "rim_speed": _("Rim speed"),
    "service_factor": _("Service factor"),
    "setting": _("Overload setting"),
    "shaft_length": _("Shaft length"),
    "shaft_torque": _("Floating shaft torque"),
    "shear": _("Shear torque"),
    "shear_pins": _("Shear pins"),
    "shock": _("Shock"),
    "size_table": _("Size table"),
    "slide": _("Axial travel"),
    "slip": _("Slip torque"),
    "slip_time": _("Slip time"),
    "specification": _("Specification"),
    "speed": _("Speed"),
    "stopping": _("Stopping duty"),
    "temperature": _("Temperature"),
    "thrust": _("Thrust"),
    "torque": _("Torque"),
    "torsion": _("Torsional vibration"),
    "type_caution": _("This type"),
    "type_referral": _("This type"),
    "wheel": _("Brake wheel"),
    "wheel_torque": _("Brake wheel rating"),
}


def machine_name(machine: Machine) -> str:
    if machine.is_load_class:
        return gettext(machine.name)
    in_portuguese = (get_language() or "").startswith("pt")
    return machine.name_pt if in_portuguese and machine.name_pt else machine.name
