"""Step 4: the rows of a table, each with its models and a cell for each column."""
