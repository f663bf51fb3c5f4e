import pytest

from lmstroke.publish.scripts import join_scripts
from lmstroke.publish.styles import STYLESHEET, join_styles
from tests.publish.test_root_pages import write


def test_styles_are_joined_without_the_rules_that_match_nothing(tmp_path):
    write(tmp_path / "index.html", '<body dir="ltr"><p class="a b">')
    write(tmp_path / "assets/js/site.js", 'link.className = "md-late"')
    write(
        tmp_path / "assets/stylesheets/main.css",
        ".a,.gone p{x:1}[dir=rtl] .a{x:2}[dir=ltr] .b:not(.gone,.c){x:3}"
        "@media print{.gone{x:4}}@media screen{.md-late{x:5}}/*# map */"
        '.a:after{content:"},.gone{/*"}:root{--used:url("a;b");--idle:url("c")}.b{x:var(--used)}',
    )
    for name in ("css/audit", "css/site", "css/tables", "calc/calc"):
        write(tmp_path / f"assets/{name}.css", f"/* why */ .{name.partition('/')[2]}{{}}")
    join_styles(tmp_path, ["calc/calc.css"])
    assert (tmp_path / STYLESHEET).read_text("utf-8") == (
        ".a{x:1}[dir=ltr] .b:not(.gone,.c){x:3}@media screen{.md-late{x:5}}"
        '.a:after{content:"},.gone{/*"}:root{--used:url("a;b")}.b{x:var(--used)}'
        ".site{}.tables{}.audit{}.calc{}"
    )
    assert list(tmp_path.rglob("*.css")) == [tmp_path / STYLESHEET]


def write_scripts(site, **modules):
    for name, code in modules.items():
        write(site / f"assets/{name}.js", code)


def test_each_module_is_joined_once_and_before_those_that_need_it(tmp_path):
    write_scripts(
        tmp_path,
        page='import { two as pair } from "./two.js";\nimport * as all from "./one.js";\nrun();\n',
        two="import {\n one, // why\n} from './one.js'\nexport const two = one + one, é = 2;\n",
        one='import data from "./data.js";\nexport function one() {}\n',
        data="export default 1;\n",
    )
    join_scripts(tmp_path)
    assert (tmp_path / "assets/page.js").read_text("utf-8").splitlines() == [
        'import * as module$2 from "./data.js";',
        *("const module$1 = (() => {", "const data = module$2.default;", "function one() {}"),
        *("return { one };", "})();"),
        *("const module$0 = (() => {", "const { one } = module$1;"),
        *("const two = one + one, é = 2;", "return { two, é };", "})();"),
        *("const { two: pair } = module$0;", "const all = module$1;", "run();"),
    ]


def test_a_statement_inside_a_text_or_comment_is_left_alone(tmp_path):
    code = 'const sample = `\nimport { b } from "./b.js";\n`;\n/*\nexport const c = 1;\n*/\n'
    write_scripts(tmp_path, page='import "./a.js";\n', a=code)
    join_scripts(tmp_path)
    assert f"{code}return {{  }};" in (tmp_path / "assets/page.js").read_text("utf-8")


@pytest.mark.parametrize("code", ["export let a = 1;", "const a = 1; export { a };"])
def test_a_form_that_cannot_be_joined_stops_the_build(tmp_path, code):
    write_scripts(tmp_path, page='import { a } from "./a.js";\n', a=code)
    with pytest.raises(ValueError, match="js: cannot join `export"):
        join_scripts(tmp_path)
