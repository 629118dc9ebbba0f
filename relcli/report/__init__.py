"""Results as terminal text, JSON, CSV, Markdown, Excel and HTML. No arithmetic."""
