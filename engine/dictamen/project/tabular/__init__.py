"""A project as sheets: one for the project's own fields, and one for each list."""
