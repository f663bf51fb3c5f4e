"""HTML, or Markdown with HTML in it, as a browser would show it."""
