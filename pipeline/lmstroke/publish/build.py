"""Builds the whole site: one MkDocs project for each language, side by side."""

import signal
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, as_completed
from multiprocessing import Pool
from pathlib import Path

from tqdm import tqdm

from lmstroke.chapter import is_lm_stroke, open_curated
from lmstroke.curate.folder import Curated
from lmstroke.curate.schemas import validate_folder
from lmstroke.curate.swap import replacing, write_inventory
from lmstroke.locales import LANGUAGES
from lmstroke.paths import packaged
from lmstroke.publish.additions import Additions
from lmstroke.publish.audit import Audit
from lmstroke.publish.declared import declared_files, declared_stylesheets
from lmstroke.publish.downloads import check_parquet, write_downloads
from lmstroke.publish.extras import Extras
from lmstroke.publish.facts import Facts
from lmstroke.publish.lm_stroke import LM_STROKE, LM_STROKE_ADDITIONS
from lmstroke.publish.pages import render_pages
from lmstroke.publish.project import build_project, write_project
from lmstroke.publish.root_pages import write_root_pages, written_by_us
from lmstroke.publish.scripts import join_scripts
from lmstroke.publish.search import write_search_index
from lmstroke.publish.styles import join_styles
from lmstroke.publish.values import Values
from lmstroke.publish.words import Words

_PROGRESS = "publish {bar:20} {n}/{total} {desc}"


def publish(curated: Path | None, out: Path) -> None:
    """Write the site to `out`, which stays as it was unless every step succeeds."""
    folder = open_curated(curated)
    validate_folder(folder)
    facts, sources = facts_of(folder), packaged("site")
    check_parquet(facts)
    with (
        replacing(out, written_by_us) as staged,
        tempfile.TemporaryDirectory(prefix="lmstroke-") as scratch,
        Pool(1, signal.signal, (signal.SIGINT, signal.SIG_IGN)) as helper,
        tqdm(
            total=2 * len(LANGUAGES) + 1, bar_format=_PROGRESS, mininterval=0, disable=None
        ) as progress,
        ThreadPoolExecutor() as pool,
    ):

        def finished(step: str) -> None:
            progress.set_description_str(step, refresh=False)
            progress.update()

        # In a process of its own: it uses the second core until MkDocs has pages to build.
        root_files = helper.apply_async(_write_root_files, (folder.path, staged))
        builds = {}
        for words, config in write_projects(sources, facts, Path(scratch)):
            site = staged / words.language
            builds[pool.submit(_build, config, site, Values(facts, words))] = words.language
            finished(f"{words.language} pages written")
        write_downloads(facts, staged / "downloads")
        root_files.get()
        finished("downloads written")
        for build in as_completed(builds):
            build.result()
            finished(f"{builds[build]} site built")
        folder.check_unchanged()
        write_root_pages(sources, facts, staged, out)
        write_inventory(staged)


def facts_of(curated: Curated) -> Facts:
    return Facts(curated, LM_STROKE if is_lm_stroke(curated.chapter) else Extras())


def _additions(facts: Facts) -> Additions:
    return LM_STROKE_ADDITIONS if is_lm_stroke(facts.chapter) else Additions()


def write_projects(sources: Path, facts: Facts, scratch: Path) -> Iterator[tuple[Words, Path]]:
    """Yield each language's mkdocs.yml as soon as its pages are written."""
    audit, additions = Audit(facts), _additions(facts)
    for language in LANGUAGES:
        words = Words(language, facts.extras.phrases)
        values = Values(facts, words, additions.functions)
        pages = render_pages(sources, audit, values)
        for more in (*additions.pages, declared_files):
            pages |= more(values)
        yield words, write_project(sources, facts, words, pages, scratch / language)


def _write_root_files(curated: Path, site: Path) -> None:
    facts = facts_of(open_curated(curated))
    for write in _additions(facts).root_files:
        write(facts, site)


def _build(config: Path, site: Path, values: Values) -> None:
    build_project(config, site)
    write_search_index(values, site)
    join_styles(
        site, (*values.facts.extras.stylesheets, *declared_stylesheets(values.facts.chapter))
    )
    join_scripts(site)
