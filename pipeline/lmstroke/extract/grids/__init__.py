"""Step 1: a document to its tables, each with a heading and a body."""
