"""What a clause draws beyond its words: the shape of its formulas, its tables and its figures."""
