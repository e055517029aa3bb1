"""Compares two packs by what their rules mean."""
