"""`make bench`: each speed target beside its baseline, measured in one run."""
