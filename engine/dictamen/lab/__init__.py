"""Laboratory records: design strengths, cyclic tests and a hysteresis model."""
