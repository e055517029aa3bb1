"""Reasoning about formulas apart from any project: what can hold at once, and what is equal."""
