"""Mail is stored first and sent afterwards, so that a failure loses nothing."""
