"""Chromium, and the built site served from a sub-path of a loopback address."""

import os
import shutil
import threading
from contextlib import ExitStack, contextmanager

import pytest
from playwright.sync_api import sync_playwright

from lmstroke.publish.server import LOOPBACK, site_server
from tests.publish.built import altered_site, described_site, other_site  # noqa: F401 (fixtures)

_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
# Each test opens a window, which would otherwise also render Chromium's own address bar.
_LEAN = (
    "--disable-gpu",
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess",
)


@pytest.fixture(scope="session")
def browser():
    path = os.environ.get("LMSTROKE_CHROMIUM") or next(
        filter(None, map(shutil.which, _BROWSERS)), None
    )
    if not path:
        pytest.skip("needs Chromium: `apt install chromium`, or name one in LMSTROKE_CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=_LEAN)


@pytest.fixture(scope="session")
def host(browser, tmp_path_factory):
    """`host(folder)` is the address of a built site, ending in a slash."""
    root = tmp_path_factory.mktemp("host")
    (root / "any").mkdir()

    def address(folder):
        # Below the root, so that every test also shows that the site works under a sub-path.
        name = f"any/path{len(list((root / 'any').iterdir()))}"
        (root / name).symlink_to(folder)
        return f"http://{LOOPBACK}:{server.server_port}/{name}/"

    with site_server(root, 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield address
        server.shutdown()


@pytest.fixture(scope="session")
def site_url(host, site):
    return host(site)


@contextmanager
def watched_page(browser, allowed=(), **options):
    """An outside request fails the test, and so does a console error that is not `allowed`."""
    problems = []

    def check_request(request):
        if not request.url.startswith((f"http://{LOOPBACK}:", "data:", "blob:")):
            problems.append(f"request to {request.url}")

    def check_message(message):
        if message.type == "error" and not any(text in message.text for text in allowed):
            problems.append(f"{message.text} at {message.location['url']}")

    with browser.new_context(**options) as context:
        context.set_default_timeout(60_000)
        context.on("request", check_request)
        context.on("console", check_message)
        context.on("weberror", lambda error: problems.append(str(error.error)))
        yield context.new_page()
    assert not problems


@pytest.fixture
def open_page(browser):
    """Gives a `watched_page` for the length of the test. Takes Playwright's context options."""
    with ExitStack() as stack:
        yield lambda **options: stack.enter_context(watched_page(browser, **options))


@pytest.fixture(scope="module")
def shared_page(browser):
    """For the tests of one file that change no setting and store nothing."""
    with watched_page(browser) as page:
        yield page


@pytest.fixture
def page(open_page):
    return open_page()
