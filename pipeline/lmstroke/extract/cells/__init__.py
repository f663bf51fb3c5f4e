"""Step 2: one whole cell to a value, by the type of its column."""
