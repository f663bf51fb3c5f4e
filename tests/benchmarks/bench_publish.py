"""`publish` against plain MkDocs on the same pages, and how quickly a long table is filtered."""

import gzip
import os
import resource
import shutil
import statistics
import subprocess
import tempfile
import threading
from pathlib import Path

import yaml
from playwright.sync_api import sync_playwright

from lmstroke.chapter import open_curated
from lmstroke.locales import LANGUAGES
from lmstroke.paths import packaged
from lmstroke.publish.build import facts_of, write_projects
from lmstroke.publish.project import mkdocs_command
from lmstroke.publish.server import LOOPBACK, site_server
from tests.benchmarks.bench_curate import _large
from tests.benchmarks.measure import LMSTROKE, Result

_PHONE = {"viewport": {"width": 390, "height": 844}, "is_mobile": True}
# Ends when the frame that shows the change has been drawn.
_TYPING = """async (text) => {
  const box = document.querySelector("[data-filters] [name=q]");
  box.value = text;
  box.scrollIntoView();
  box.dispatchEvent(new Event("input", { bubbles: true }));
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
}"""


def run(samples):
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        ours, plain = _publishing(packaged("curated"), scratch / "small")
        pages = (scratch / "small/site").glob("*/models/*/index.html")
        heaviest = max(len(gzip.compress(path.read_bytes(), 6)) for path in pages)
        yield Result("publish, CPU seconds", ours)
        yield Result("publish / plain MkDocs on the same pages", ours / plain, 1.5, worst=2.1)
        yield Result("heaviest part page, KB gzipped", heaviest / 1000, at_most=15)

        curated = scratch / "curated"
        _seconds([*LMSTROKE, "curate", "--raw", _large(scratch / "raw"), "--out", curated])
        ours, plain = _publishing(curated, scratch / "large")
        files = [path for path in (scratch / "large/site").rglob("*") if path.is_file()]
        yield Result("2,000 parts: publish, CPU seconds", ours)
        # The target is half of 1.77, which is what it takes if MkDocs parses every table.
        yield Result("2,000 parts: publish / plain MkDocs", ours / plain, at_most=0.88)
        yield Result("2,000 parts: the site, MB", sum(p.stat().st_size for p in files) / 1e6)
        yield from _filtering(scratch)


def _seconds(command):
    """Of processor time, with the processes that it starts, so a busy machine matters little."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(list(map(str, command)), capture_output=True, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def _publishing(curated, scratch):
    """All of `publish`, and MkDocs alone without our shortcut. One language stands for each."""
    _, config = next(write_projects(packaged("site"), facts_of(open_curated(curated)), scratch))
    settings = yaml.safe_load(config.read_text("utf-8"))
    settings["markdown_extensions"].remove("lmstroke.publish.finished_html:FinishedHtml")
    config.write_text(yaml.safe_dump(settings), "utf-8")
    plain = len(LANGUAGES) * _seconds(mkdocs_command(config, scratch / "plain"))
    return _seconds([*LMSTROKE, "publish", "--curated", curated, "--out", scratch / "site"]), plain


def _filtering(scratch):
    if not (chromium := os.environ.get("LMSTROKE_CHROMIUM") or shutil.which("chromium")):
        print("  filtering skipped: needs Chromium")
        return
    with site_server(scratch, 0) as server, sync_playwright() as playwright:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        page = playwright.chromium.launch(executable_path=chromium).new_page(**_PHONE)
        root = f"http://{LOOPBACK}:{server.server_port}"
        short = _slowest_key(page, f"{root}/small/site/en/st/", "ST100")
        long = _slowest_key(page, f"{root}/large/site/en/tables/cl/", "CL1234")
        server.shutdown()
    yield Result("2,000 parts at phone width: the slowest key in the filter, CPU ms", long)
    yield Result("the same / that in the filter of the ST table", long / short, at_most=4)


def _slowest_key(page, address, model):
    """In milliseconds of the page's processor time, by the median of typing and erasing thrice."""
    page.goto(address, timeout=0)
    meter = page.context.new_cdp_session(page)
    meter.send("Performance.enable", {"timeDomain": "threadTicks"})

    def spent():
        metrics = meter.send("Performance.getMetrics")["metrics"]
        return next(1000 * each["value"] for each in metrics if each["name"] == "TaskDuration")

    def cost(text):
        before = spent()
        page.evaluate(_TYPING, text)
        return spent() - before

    typed = [model[:length] for length in range(1, len(model) + 1)]
    rounds = [[cost(text) for text in (*typed, *reversed(typed[:-1]), "")] for _ in range(3)]
    return max(map(statistics.median, zip(*rounds, strict=True)))
