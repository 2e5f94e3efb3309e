"""The actuary's report under PSAK 219, with the note for the financial statements."""
