"""Chooses couplings. Plain Python: `read_duty` makes a Duty, and `select` makes a Selection."""
