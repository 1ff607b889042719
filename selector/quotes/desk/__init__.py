"""The sales desk's pages."""
