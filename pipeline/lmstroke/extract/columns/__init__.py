"""Step 3: which declared column each printed one is."""
