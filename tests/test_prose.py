"""The written pages say what the catalog says, and mark what is ours."""

import re

import pytest

from lmstroke.paths import packaged
from tests.publish.html import article, text

PAGES = ("en", "ja", "zh")


@pytest.fixture
def said(site):
    return lambda page: text(article(site, page))


@pytest.fixture
def rules(site):
    """The bold openings of the care page's points."""
    return lambda language: [
        text(rule) for rule in article(site, f"{language}/guide/care").findall(".//li/strong")
    ]


@pytest.mark.parametrize(
    ("language", "rule"),
    [
        ("en", "Do not use it with balls missing."),
        ("ja", "ボールが脱落した状態で使用しない。"),
        ("zh", "钢球脱落后严禁使用。"),
    ],
)
def test_use_is_forbidden_once_balls_have_come_out(rules, language, rule):
    assert rule in rules(language)


@pytest.mark.parametrize(
    ("language", "rule"),
    [
        ("en", "Keep it below 80 °C."),
        ("ja", "80 °C未満で使用する。"),
        ("zh", "使用温度须低于 80 °C。"),
    ],
)
def test_the_temperature_must_stay_below_the_limit(rules, said, language, rule):
    assert rule in rules(language)
    # The English edition forbids 80 °C itself, and the page must say so.
    assert "en-r2" in said(f"{language}/guide/care").partition(rule)[2]


FACTS = {
    "guide/care": [
        ("steps 2 to 5 again at every regreasing", "手順2～5は、給脂のたびに", "每次加脂都要重复"),
        ("Always run it in", "必ず慣らし運転", "务必先跑合"),
    ],
    "guide/mounting": [
        ("H6 or H7", "H6またはH7", "H6 或 H7"),
        ("2 µm of preload (clearance −2 µm)", "は2 µmまで(すきま−2 µm)", "为 2 µm（间隙 −2 µm）"),
        ("strongly affects life", "寿命を大きく左右する", "对寿命影响很大"),
    ],
    "guide/model-numbers": [
        ("bore and the cage's length", "外筒内径、ケージの長さ", "内径和保持器长度"),
        ("We read the other patterns", "当サイトが寸法表から", "本站从尺寸表中归纳"),
    ],
    "guide": [
        ("revolution count that 90%", "90%がフレーキングなしで達する総回転数", "其中 90% 不出现"),
        ("has no such factor", "この係数はカタログのこの章にはありません", "这一章中没有该系数"),
        ("2.5 to 7 with shocks", "衝撃がある場合で2.5～7", "有冲击时为 2.5～7"),
        ("does not check the shaft", "軸の強度を確認しません", "不校核轴的强度"),
        ("L10m here is our reading", "L10mを使うのは当サイトの解釈", "L10m 是本站的理解"),
        ("mm/min is ours", "mm/minは当サイト", "mm/min 是本站"),
        ("no method for these", "この章には計算方法がありません", "没有给出相应的计算方法"),
    ],
    "data": [("remain THK's", "権利はTHKに帰属", "仍归THK所有")],
    "about": [("Ours, under the MIT licence", "MITライセンスで提供", "按MIT许可证提供")],
}


@pytest.mark.parametrize("page", FACTS)
def test_each_language_states_the_fact(said, page):
    for versions in FACTS[page]:
        for language, words in zip(PAGES, versions, strict=True):
            assert words in said(f"{language}/{page}")


@pytest.mark.parametrize(
    ("language", "dropped"),
    [
        ("en", r"\b(drag|twin|advice|advised|fw|How it works)\b|static safety(?!\s+factor)"),
        ("ja", "欠けた|しくみ|掲載値|規則違反|監査者|実寸比|静的な限界|~"),
        ("zh", "工作原理|发布值|保持架|模架|计算器|静态极限|~|[一-鿿][()]| 型| THK|THK "),
    ],
)
def test_one_thing_has_one_name(language, dropped):
    for path in (packaged("site") / language).rglob("*.md"):
        assert not re.findall(dropped, path.read_text("utf-8")), path
