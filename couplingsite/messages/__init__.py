"""Finds the messages to translate, keeps the .po files up to date, and compiles them."""
