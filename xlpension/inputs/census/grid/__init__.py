"""The first stage: a file, a range or a data frame, to the cells as a spreadsheet shows them."""
