"""Many projects at once, and results that were filed."""
