import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmstroke.draft.patterns import pattern_for


@pytest.mark.parametrize(
    ("names", "pattern"),
    [
        (["CL 10", "CL12", "CL 16"], r"CL ?\d+"),
        (["KT8", "KT10B", "KT12"], r"KT\d+B?"),
        (["PXH 7 TA", "PXW 9 LA"], r"PX[HW] ?\d+ ?[LT]A"),
        (["6200", "6201", "61800"], r"\d{4,5}"),
        (["QL40-1R0Y", "QL40-R82Y", "QL40-100M", "QL40-221M"], r"QL40-[A-Z\d]+"),
    ],
)
def test_it_is_what_a_person_would_write(names, pattern):
    assert pattern_for(names) == pattern


def test_letters_are_spelt_out_to_keep_another_table_out():
    names = [f"NX{size}{end}" for size in (15, 20) for end in ("AN", "BN", "AL", "CL")]
    assert re.fullmatch(pattern_for(names), "NX15EM")
    assert not re.fullmatch(pattern_for(names, ["NX15EM"]), "NX15EM")


@given(st.sets(st.from_regex(r"[ABЖ1][AB12./()+-]{0,5}( [AB1]{1,2})?", fullmatch=True), min_size=1))
def test_it_takes_every_name(names):
    pattern = re.compile(pattern_for(names))
    assert [name for name in names if not pattern.fullmatch(name)] == []
