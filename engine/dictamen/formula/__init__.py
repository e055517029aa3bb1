"""Formulas: text to an ordered tree, and the tree to SymPy, NumPy code and print."""
