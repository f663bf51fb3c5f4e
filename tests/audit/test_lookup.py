import pytest

from lmstroke.audit.lookup import match_key
from lmstroke.chapter import open_curated
from lmstroke.errors import InputError
from tests.publish.described_chapter import write_described


def test_a_model_is_found_with_its_options(tmp_path):
    chapter, keys = open_curated(write_described(tmp_path / "c")).chapter, ["SP20", "SP20X"]
    assert match_key(chapter, "SP20X-ZZ", keys, "model") == "SP20X"
    with pytest.raises(InputError, match="no model 'SP21ZZ'; did you mean SP20,"):
        match_key(chapter, "SP21ZZ", keys, "model")
