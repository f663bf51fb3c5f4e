"""Lays out one language as an ordinary MkDocs project, and builds it."""

import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

import yaml

from lmstroke.errors import InputError
from lmstroke.locales import LANGUAGES, text
from lmstroke.paths import packaged
from lmstroke.publish.declared import calculator_pages
from lmstroke.publish.facts import Facts
from lmstroke.publish.lm_stroke import LM_STROKE
from lmstroke.publish.markup import plain
from lmstroke.publish.pages import page_file
from lmstroke.publish.words import Words

_MANUAL = (
    *("index", "choosing", "tracing", "loading", "chapters", "calculators", "cad", "search"),
    *("audit", "reconciliation", "data", "editions", "formats", "pdf", "chapter-keys"),
    *("declared-calculators", "hosting", "architecture", "benchmarks"),
)
# Each tab's pages, in order. Pages of its folder that are not named here come after them.
_TABS = {
    "audit": [
        f"audit/{n}.md"
        for n in ("index", "findings", "errata/index", "formulas", "tables/index", "sources/index")
    ],
    "data": ["data.md"],
    "about": ["about.md"],
    "manual": [f"manual/{n}.md" for n in _MANUAL],
}
MANUAL_LANGUAGE = "en"
# Material's scripts serve its own header and search, which the theme replaces.
_UNUSED = "assets/javascripts/\nassets/images/favicon.png\n*.map\n*.d.ts\n"
# These need to know the site's address, and the site works at any.
_ADDRESS_BOUND = ("404.html", "sitemap.xml", "sitemap.xml.gz")


def write_project(
    sources: Path, facts: Facts, words: Words, pages: dict[str, str], folder: Path
) -> Path:
    """Returns the path of the project's mkdocs.yml."""
    docs = folder / "docs"
    # A chapter that declares calculators gets their scripts among its pages.
    others = shutil.ignore_patterns("declared", *set(LM_STROKE.assets) - set(facts.extras.assets))
    shutil.copytree(sources / "assets", docs / "assets", False, others, shutil.copyfile)
    if facts.extras.name and words.language == MANUAL_LANGUAGE:
        shutil.copytree(sources / "manual", docs / "manual", copy_function=shutil.copyfile)
    for name, page in pages.items():
        (docs / name).parent.mkdir(parents=True, exist_ok=True)
        (docs / name).write_text(page, encoding="utf-8", newline="\n")
    config = folder / "mkdocs.yml"
    settings = _settings(sources, facts, words, docs)
    config.write_text(yaml.safe_dump(settings, allow_unicode=True), encoding="utf-8")
    return config


def _settings(sources: Path, facts: Facts, words: Words, docs: Path) -> dict[str, object]:
    settings: dict[str, object] = yaml.safe_load(packaged("mkdocs.yml").read_text("utf-8"))
    theme = settings["theme"]
    assert isinstance(theme, dict)
    phrases = words.group("theme")
    phrases["site_name"] = str(plain(facts.title.get(words.language)))  # MkDocs escapes nothing.
    phrases["description"] = words("theme.description", title=facts.chapter.title).unescape()
    tables = ["tables/index.md", *(page_file(facts.paths.table(name)) for name in facts.products)]
    tabs: dict[str, Sequence[str]] = {**(facts.extras.tabs or {"tables": tuple(tables)})}
    tabs["calculators"] = [*tabs.get("calculators", ()), *calculator_pages(facts.chapter).values()]
    tabs |= _TABS
    return settings | {
        "site_name": phrases["site_name"],
        "site_description": phrases["description"],
        "docs_dir": "docs",
        "site_dir": "site",
        "exclude_docs": _UNUSED,
        "theme": theme
        | {
            "language": words.language,
            "custom_dir": str((sources / "theme").resolve()),
            "favicon": "assets/favicon.svg",
        },
        "extra": {
            "words": phrases,
            "search_failed": text("search.failed").get(words.language),
            "scripts": list(facts.extras.scripts),
            "languages": [[code, text("theme.language_name").get(code)] for code in LANGUAGES],
            "manual_language": MANUAL_LANGUAGE if facts.extras.name else "",
        },
        "nav": [
            {phrases[f"tab_{tab}"]: pages}
            for tab, first in tabs.items()
            if (pages := _tab_pages(tab, first, docs))
        ],
    }


def _tab_pages(tab: str, first: Sequence[str], docs: Path) -> list[str]:
    others = sorted(f"{tab}/{path.name}" for path in (docs / tab).glob("*.md"))
    return [name for name in dict.fromkeys([*first, *others]) if (docs / name).is_file()]


def mkdocs_command(config: Path, out: Path) -> list[str]:
    options = ["--quiet", "--config-file", str(config), "--site-dir", str(out)]
    # -P keeps files in the current folder from standing in for MkDocs's own modules.
    return [sys.executable, "-P", "-X", "utf8", "-m", "mkdocs", "build", *options]


def build_project(config: Path, out: Path) -> None:
    done = subprocess.run(
        mkdocs_command(config, out), capture_output=True, encoding="utf-8", errors="replace"
    )
    if done.returncode:
        # The last line of a traceback names its cause; MkDocs's own errors come first.
        lines = (done.stderr + done.stdout).strip().splitlines()
        causes = [line for line in lines if line.startswith("ERROR")] + lines[-1:]
        cause = " ".join(" ".join(causes).split()) or f"exit status {done.returncode}"
        raise InputError(f"MkDocs could not build the {out.name} site: {cause}")
    for name in _ADDRESS_BOUND:
        (out / name).unlink(missing_ok=True)
