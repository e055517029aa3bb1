"""Views of a result: the terminal, documents and sheets."""
