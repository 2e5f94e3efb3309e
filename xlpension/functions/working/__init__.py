"""A result worked out as a textbook shows it."""
