"""The second stage: cells to a heading, rows of people, and all the text around them."""
