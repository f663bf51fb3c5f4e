import os
import subprocess
import sys

import ezdxf
import pytest

from lmstroke.calc import FieldError, outline
from lmstroke.errors import InputError
from tests.calc.edited import edited


@pytest.mark.parametrize(
    ("name", "start"),
    [("a.step", b"ISO-10303-21;"), ("a.STP", b"ISO-10303-21;"), ("a.dxf", b"  0\nSECTION")],
)
def test_the_suffix_chooses_the_format(cli, tmp_path, name, start):
    outcome = cli("cad", "st", "20", "uu", "--out", tmp_path / name)
    assert (outcome.status, outcome.err) == (0, "")
    assert "the envelope of ST20UU" in outcome.out
    content = (tmp_path / name).read_bytes()
    assert content.startswith(start) and b"ST20UU" in content


def test_an_option_gets_the_standard_assembly_and_a_warning(cli, tmp_path):
    outcome = cli("cad", "MST4-102060 C1", "--out", tmp_path / "a.svg")
    assert "WARNING" in outcome.out
    assert "<title>MST4-102060: " in (tmp_path / "a.svg").read_text("utf-8")


@pytest.mark.parametrize(
    ("model", "out", "cause"),
    [
        ("ST20", "a.iges", "use .step (or .stp), .dxf or .svg"),
        ("ST20", "step", "use .step (or .stp), .dxf or .svg"),
        ("ST21", "a.step", "ST20"),
        ("MST4", "a.step", "MST4-"),
        ("ST20DD", "a.step", "model 'ST20DD'"),
        ("ST20", "absent/a.step", "cannot write it: No such file or directory"),
    ],
)
def test_bad_input_gets_a_message_and_no_file(cli, tmp_path, model, out, cause):
    outcome = cli("cad", model, "--out", tmp_path / out)
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err
    assert not list(tmp_path.iterdir())


def test_a_format_that_does_not_exist_is_refused():
    with pytest.raises(InputError, match="'views' is not a CAD format"):
        outline("ST20", "views")


@pytest.mark.parametrize(
    ("table", "row", "cells", "model", "cause"),
    [
        ("st_models", "ST20", {"disputed_fields": "length_mm"}, "ST20", "length_mm of ST20 is dis"),
        ("st_models", "ST20", {"disputed_fields": "model"}, "ST20", "model of ST20 is disputed"),
        ("st_models", "ST20", {"bore_mm": ""}, "ST20", "bore_mm of ST20 is missing"),
        ("st_models", "ST20", {"bore_mm": "0"}, "ST20", "bore_mm of ST20 is not above 0"),
        ("st_models", "ST20", {"bore_mm": "32"}, "ST20", "is not below its outside"),
        ("mst_nuts", "S6820", {"disputed_fields": "bore_mm"}, "MST4-102060", "bore_mm of S6820"),
        ("mst_shafts", "T450", {"diameter_mm": ""}, "M4610", "diameter_mm of T450 is missing"),
    ],
)
def test_a_doubt_never_becomes_a_solid(cli, tmp_path, table, row, cells, model, cause):
    curated, out = edited(tmp_path, table, row, **cells), tmp_path / "kept.step"
    out.write_bytes(b"kept")
    outcome = cli("cad", model, "--out", out, "--curated", curated)
    assert (outcome.status, out.read_bytes()) == (2, b"kept")
    assert cause in outcome.err
    with pytest.raises(FieldError) as raised:
        outline(model, "dxf", curated=curated)
    assert raised.value.code == "no_envelope"


def test_a_file_follows_the_envelope_and_nothing_else(tmp_path):
    curated = edited(tmp_path, "st_models", "ST20", l1_mm="30", t_mm="1", disputed_fields="mass_g")
    edited(tmp_path, "st_models", "ST25", length_mm="46.5")
    for suffix in ("step", "dxf", "svg"):
        assert outline("ST20", suffix, curated=curated) == outline("ST20", suffix)
    assert b">46.5</text>" in outline("ST25", "svg", curated=curated)


def test_a_doubtful_tolerance_is_left_out_and_the_drawing_says_so(tmp_path):
    curated = edited(tmp_path, "st_models", "ST20", disputed_fields="bore_lower_mm")
    drawing = outline("ST20", "svg", curated=curated)
    assert b"+0.033" not in drawing and b"-0.011" in drawing and b"is left out" in drawing
    assert b"is left out" not in outline("ST20", "svg")


_ELSEWHERE = """
import sys
from ezdxf.render.dim_linear import LinearDimension
from lmstroke.calc import outline

LinearDimension.total_text_width = lambda self: 0.1  # as if the fonts were others
sys.stdout.buffer.write(b"".join(outline("MST3-101050", s) for s in ("step", "dxf", "svg")))
"""


@pytest.mark.parametrize("seed", ["1", "2"])
def test_another_process_writes_the_same_bytes(seed):
    environment = os.environ | {"PYTHONHASHSEED": seed, "TZ": f"UTC+1{seed}"}
    other = subprocess.check_output([sys.executable, "-c", _ELSEWHERE], env=environment)
    assert other == b"".join(outline("MST3-101050", s) for s in ("step", "dxf", "svg"))


def test_a_dxf_is_undated_and_leaves_ezdxf_as_it_was():
    lines = outline("ST20", "dxf").decode().splitlines()
    dates = {lines[lines.index(name) + 2] for name in ("$TDCREATE", "$TDUPDATE")}
    assert dates == {"2451545.0"}  # the Julian day of 1 January 2000
    assert not ezdxf.options.write_fixed_meta_data_for_testing
