"""The calculators that a chapter declares in its `chapter.toml`."""
