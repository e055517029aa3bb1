"""What a reviewer adds to a result: decisions, remedies, and the changes of a resubmission."""
