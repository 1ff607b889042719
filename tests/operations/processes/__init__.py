"""Tests with real processes. They bring their own databases, of both kinds."""
