"""The text of each section of a built site, for the search index."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from html import unescape
from pathlib import Path

_HEADING = re.compile(r'<h([1-3])[^>]*? id="([^"]*)"[^>]*>(.*?)</h\1>', re.DOTALL)
_NOT_PROSE = re.compile(
    r"<(script|noscript|style|svg|math|template|form|nav)\b.*?</\1>"
    r'|<section class="described">.*?</section>'
    r'|<table class="data gt_table.*?</table>|<a class="headerlink".*?</a>',
    re.DOTALL,
)
_OWN_TAB = re.compile(r'<a href="\./" aria-current="true">(.*?)</a>')
_INLINE_TAG = re.compile(r"</?(?:a|var|sub|sup|span|strong|em|code)\b[^>]*>")
# Parts are found by their values, so their pages are not read.
_UNREAD = re.compile(r"(models|audit/tables)/.|404/")
# Lists, and pages whose misspellings must not pass for words.
_TITLE_ONLY = (
    *("models/", "manual/search/"),
    *(f"audit/{name}/" for name in ("tables", "findings", "sources", "errata")),
)
# The guide explains a term; the pages that count for less only use or list it.
_WEIGHTS = {
    "guide/glossary/": 0.45,
    "guide/": 1.3,
    "audit/formulas/": 0.6,
    "audit/#": 0.5,
    "audit/": 0.8,
    "data/#": 0.4,
    "manual/": 0.45,
    "#": 0.6,
}


@dataclass
class Section:
    title: str
    page: str
    url: str
    text: str
    weight: float = 1
    tab: str = ""  # the tab of the header that opens this very page
    takes_model: bool = False  # its page has a field that `?model=` fills


def read_sections(site: Path) -> Iterator[Section]:
    for path in sorted(site.rglob("index.html")):
        page = path.relative_to(site).as_posix().removesuffix("index.html")
        if not _UNREAD.match(page):
            yield from _sections(page, path.read_text("utf-8"))


def _sections(page: str, html: str) -> Iterator[Section]:
    article = html.partition("<article")[2].rpartition("</article>")[0]
    pieces = _HEADING.split(_NOT_PROSE.sub(" ", article))[1:]
    tab = _OWN_TAB.search(html)
    is_title_only = page.startswith(_TITLE_ONLY)
    for start in range(0, len(pieces[:4] if is_title_only else pieces), 4):
        level, anchor, title, body = pieces[start : start + 4]
        is_top = level == "1"
        url = page if is_top else f"{page}#{anchor}"
        yield Section(
            title=html_text(title),
            page="" if is_top else html_text(pieces[2]),
            url=url,
            text=html_text(body.partition("</p>")[0] if is_title_only else body),
            weight=next((weight for place, weight in _WEIGHTS.items() if url.startswith(place)), 1),
            tab=html_text(tab[1]) if is_top and tab else "",
            takes_model=is_top and 'name="model"' in article,
        )


def html_text(html: str) -> str:
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", _INLINE_TAG.sub("", html))).split())
