"""Backup and restore. Whichever database it came from, a backup is a gzipped SQLite file."""
