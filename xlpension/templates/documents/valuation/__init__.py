"""The actuary's report on a pension fund."""
