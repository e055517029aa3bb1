"""Tools for those who write rules: start, lint, test, compare and browse a pack."""
