import pytest
from markdown import markdown

from lmstroke.publish.finished_html import FinishedHtml

TABLE = '<table class="data x"><tbody>\n<tr><td>*a* &#42; <b>_b_</b></td></tr>\n\n</tbody></table>'
CHIPS = '<ul class="chips"><li>`a`</li></ul>'


@pytest.mark.parametrize(
    "page",
    [
        f"# Title\n\n{TABLE}\n\n*Text*\n\n{CHIPS}",
        f'<div class="scroll">{TABLE}</div>\n<div>{TABLE}{CHIPS}</div>\n\n*Text*',
        f'<div markdown="1">\n\n*Text*\n\n{TABLE}\n\n</div>',
        f"```\n{TABLE}\n```",
        '<table class="data"><tr><td>never closed',
    ],
)
def test_a_page_is_the_same_with_it_and_without(page):
    usual = ["md_in_html", "pymdownx.superfences"]
    ours = markdown(page, extensions=[*usual, FinishedHtml()])
    assert ours.replace("\n", "") == markdown(page, extensions=usual).replace("\n", "")
