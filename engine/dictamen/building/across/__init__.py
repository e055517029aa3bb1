"""What bends a wall across its plane: wind, earthquake, and the overhangs that it holds."""
