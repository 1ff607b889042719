"""A form for each step of a list."""
