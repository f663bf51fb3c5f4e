"""More sites for the tests to look at. Building one takes seconds, so each is built once a run."""

import pytest

from lmstroke.publish.build import publish
from tests.publish.altered import write_altered
from tests.publish.described_chapter import write_described
from tests.publish.other_chapter import write_other


@pytest.fixture(scope="session")
def altered_site(built_once):
    curated = built_once("altered-curated", write_altered)
    return built_once("altered-site", lambda out: publish(curated, out))


@pytest.fixture(scope="session")
def other_site(built_once):
    curated = built_once("other-curated", write_other)
    return built_once("other-site", lambda out: publish(curated, out))


@pytest.fixture(scope="session")
def described_site(built_once):
    curated = built_once("described-curated", write_described)
    return built_once("described-site", lambda out: publish(curated, out))
