"""Changing the catalog safely, whether in a form, in the size grid or from a spreadsheet."""
