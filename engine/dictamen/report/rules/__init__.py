"""Views of a pack itself: its coverage, its handbook, and how it differs from another."""
