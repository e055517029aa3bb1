"""Rule packs: read, extended, linked and compiled."""
