"""A Markdown extension that passes the templates' own tables and lists straight through.

They are finished HTML, and most of every page. Markdown and MkDocs would each parse them tag by
tag, which costs three times as much as the rest of their work.
"""

from markdown import Extension, Markdown
from markdown.preprocessors import Preprocessor

# How each starts and ends. None holds Markdown, or another of its kind.
_FINISHED = (('<table class="data', "</table>"), ('<ul class="chips"', "</ul>"))
# After fenced code has been put aside, and before either of the HTML parsers.
_PRIORITY = 22


class _PutAside(Preprocessor):
    def run(self, lines: list[str]) -> list[str]:
        text = "\n".join(lines)
        for start, end in _FINISHED:
            before, *pieces = text.split(start)
            text = before + "".join(self._put_aside(start + piece, end) for piece in pieces)
        return text.split("\n")

    def _put_aside(self, piece: str, end: str) -> str:
        html, found, rest = piece.partition(end)
        return f"{self.md.htmlStash.store(html + end)}{rest}" if found else piece


class FinishedHtml(Extension):
    def extendMarkdown(self, md: Markdown) -> None:
        md.preprocessors.register(_PutAside(md), "finished_html", _PRIORITY)
