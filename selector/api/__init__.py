"""The JSON API, version 1. Its field names are a promise: add to them, never change them."""
