"""The comparison of codes: as a document, as sheets and in the terminal."""
