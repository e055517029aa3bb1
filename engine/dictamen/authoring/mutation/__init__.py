"""Changes each constant and comparison of a rule in turn, to see if an example notices."""
