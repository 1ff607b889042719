"""Puts the engine's results into words, once, for pages, JSON, PDFs and spreadsheets."""
