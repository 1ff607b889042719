"""The four steps. The duty lives in the query string, so browsing stores nothing."""
