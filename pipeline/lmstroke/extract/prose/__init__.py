"""Step 5: what a document states in sentences and formulas."""
