"""The words that headings, statuses and titles are known to use. Nothing here looks at a list."""
