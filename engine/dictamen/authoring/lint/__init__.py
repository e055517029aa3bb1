"""Finds the faults of a pack that loading it does not."""
