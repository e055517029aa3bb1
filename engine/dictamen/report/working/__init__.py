"""The working of a result, typeset. Each formula is laid out once, and filled in for each row."""
