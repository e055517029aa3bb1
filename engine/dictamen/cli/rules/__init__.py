"""The commands under `dictamen rules`. Each module here has a Typer named `commands`."""
