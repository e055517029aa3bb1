"""Projects: read, normalised and validated."""
