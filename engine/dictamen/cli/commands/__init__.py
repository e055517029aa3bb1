"""The commands. Each module here has a Typer named `commands`."""
