"""The fourth stage: the columns that were read, to one typed array for each field."""
