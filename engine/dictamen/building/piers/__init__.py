"""Piers: the stretches of wall between large openings, which are what a code checks."""
