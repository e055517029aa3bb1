"""Columns in, result out."""
