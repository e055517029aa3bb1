"""Measures Dictamen beside its peers and its floors. Run `python -m benchmarks`."""
