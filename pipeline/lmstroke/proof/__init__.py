"""The pages of a PDF edition, marked with what was read from them."""
