"""What each page and panel of the workbench shows."""
