"""The catalog as pages to browse."""
