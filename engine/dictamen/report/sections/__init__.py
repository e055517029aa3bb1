"""The sections of a report. Each takes a `Context`, and gives its blocks or none."""
