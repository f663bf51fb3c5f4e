"""Workbooks. Each format has a reader that gives sheets, and `sheet.py` makes the document."""
