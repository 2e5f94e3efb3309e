"""The workbook for a thesis."""
