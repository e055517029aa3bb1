"""Laboratory results as documents. The terminal shows their tables and notes."""
