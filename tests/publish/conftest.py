import pytest

from lmstroke.locales import LANGUAGES
from tests.publish.built import altered_site, described_site, other_site  # noqa: F401 (fixtures)


@pytest.fixture(params=LANGUAGES)
def language(request):
    return request.param
