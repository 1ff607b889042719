# The Steelflex guide's own example, which it answers with a 1070T10.
BLOWER = {
    "power": "55 kW",
    "speed": "1500",
    "application": "lobe-blower",
    "driver_shaft": "60 mm",
    "driven_shaft": "45 mm",
}
