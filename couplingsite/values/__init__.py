"""Quantities and sentences, shared by every app. Only `display` needs Django."""
