"""Every CAD file on the site, opened by a reader that is not ours."""

import math
import re
from xml.etree import ElementTree

import ezdxf
import pytest
from OCP.Bnd import Bnd_Box
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps
from OCP.IFSelect import IFSelect_RetDone
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_ChildIterator
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_SOLID
from OCP.XCAFDoc import XCAFDoc_DocumentTool, XCAFDoc_ShapeTool

from lmstroke.calc import outline
from tests.cad.expected import BODIES, diameters, lengths, tolerances

SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def folder(site):
    return site / "downloads" / "cad"


def test_every_model_has_its_three_files(folder):
    assert len(BODIES) == 181
    names = {f"{model}.{suffix}" for model in BODIES for suffix in ("step", "dxf", "svg")}
    assert {path.name for path in folder.iterdir()} == names


def read_step(path):
    """The named shapes, and the names of those that are not part of another."""
    reader, document = STEPCAFControl_Reader(), TDocStd_Document(TCollection_ExtendedString("XCAF"))
    assert reader.ReadFile(str(path)) == IFSelect_RetDone
    assert reader.Transfer(document)
    session = reader.Reader().WS()
    assert session.ModelCheckList().IsEmpty(False), path
    assert session.TransferReader().TransientProcess().CheckList(False).IsEmpty(False), path
    shapes, roots = {}, []
    labels = TDF_ChildIterator(XCAFDoc_DocumentTool.ShapesLabel_s(document.Main()))
    while labels.More():
        label, attribute = labels.Value(), TDataStd_Name()
        label.FindAttribute(TDataStd_Name.GetID_s(), attribute)
        name = attribute.Get().ToExtString()
        shapes[name] = XCAFDoc_ShapeTool.GetShape_s(label)
        roots += [name] * XCAFDoc_ShapeTool.IsFree_s(label)
        labels.Next()
    return shapes, roots


def volume(shape):
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape, properties)
    return properties.Mass()


def corners(shape):
    box = Bnd_Box()
    BRepBndLib.AddOptimal_s(shape, box)
    return [*box.CornerMin().Coord(), *box.CornerMax().Coord()]


def centred_box(diameter, length):
    corner = (diameter / 2, diameter / 2, length / 2)
    return pytest.approx([*(-size for size in corner), *corner], abs=1e-5)


def test_every_step_file_holds_valid_solids_of_the_catalogs_size(folder):
    for model, bodies in BODIES.items():
        shapes, roots = read_step(folder / f"{model}.step")
        assert (roots, set(shapes)) == ([model], {model, *bodies})
        volumes = []
        for name, (bore, outer, length) in bodies.items():
            volumes.append(math.pi / 4 * (outer**2 - bore**2) * length)
            assert shapes[name].ShapeType() == TopAbs_SOLID, model
            assert volume(shapes[name]) == pytest.approx(volumes[-1]), model
            assert corners(shapes[name]) == centred_box(outer, length), model
        assert BRepCheck_Analyzer(shapes[model]).IsValid(), model
        assert volume(shapes[model]) == pytest.approx(sum(volumes)), model
        assert corners(shapes[model]) == centred_box(diameters(model)[-1], lengths(model)[-1])


def test_step_loops_close_and_agree_without_mending(folder):
    """Open CASCADE turns a wrong edge round as it reads; other programs may not."""
    for model in BODIES:
        source = (folder / f"{model}.step").read_text("ascii")
        refers = {
            name: re.findall(r"#\d+|\.[TF]\.", arguments)
            for name, arguments in re.findall(r"(#\d+)=(.*)", source)
        }
        walked = []
        for bound in re.findall(r"(#\d+)=FACE_(?:OUTER_)?BOUND", source):
            loop, loop_way = refers[bound]
            uses = [refers[use] for use in refers[loop]]
            ends = [refers[edge][:2][:: 1 if way == ".T." else -1] for edge, way in uses]
            assert [end for _, end in ends] == [start for start, _ in (*ends[1:], ends[0])], model
            walked += [(edge, way == loop_way) for edge, way in uses]
        edges = re.findall(r"(#\d+)=EDGE_CURVE", source)
        assert sorted(walked) == sorted((edge, way) for edge in edges for way in (False, True))


def test_every_dxf_passes_the_audit_and_has_the_catalogs_dimensions(folder):
    for model in BODIES:
        document = ezdxf.readfile(folder / f"{model}.dxf")
        audit, space = document.audit(), document.modelspace()
        assert (audit.errors, audit.fixes, document.units) == ([], [], ezdxf.units.MM), model
        assert sorted(2 * circle.dxf.radius for circle in space.query("CIRCLE")) == diameters(model)
        ends = [e for line in space.query("LINE[layer=='OUTLINE']") for e in ends_of(line)]
        assert sorted({2 * abs(end.x) for end in ends}) == lengths(model), model
        assert sorted({2 * abs(end.y) for end in ends}) == diameters(model), model
        dimensions = list(space.query("DIMENSION"))
        assert dimensions == list(space.query("*[layer=='DIMENSIONS']"))
        measured = [dimension.get_measurement() for dimension in dimensions]
        assert measured == pytest.approx(diameters(model) + lengths(model)), model
        shown = [each.get_geometry_block().query("MTEXT")[0].text for each in dimensions]
        nominal = [text.removeprefix("\\A0;").partition("{")[0] for text in shown]
        assert nominal == labels(model, "%%c")
        styles = [each.override() for each in dimensions]
        limits = [(style["dimtp"], -style["dimtm"]) for style in styles if style.get("dimtol")]
        assert limits == tolerances(model), model
        assert space.query("TEXT")[0].dxf.text == model


def ends_of(line):
    return line.dxf.start, line.dxf.end


def labels(model, sign):
    return [f"{sign}{d:g}" for d in diameters(model)] + [f"{size:g}" for size in lengths(model)]


def test_every_svg_is_full_size_and_has_the_catalogs_dimensions(folder):
    for model in BODIES:
        root = ElementTree.parse(folder / f"{model}.svg").getroot()
        *_, width, height = root.get("viewBox").split()
        assert (root.get("width"), root.get("height")) == (f"{width}mm", f"{height}mm")
        radii = [float(circle.get("r")) for circle in root.iter(f"{SVG}circle")]
        assert [2 * radius for radius in radii] == diameters(model)
        drawn = root.find("*[@id='dimensions']")
        stacks = drawn.findall(".//*[@class='tolerance']")
        assert [tuple(float(end.text) for end in stack) for stack in stacks] == tolerances(model)
        shown = [t.text for t in drawn.iter(f"{SVG}text") if not any(t in s for s in stacks)]
        assert shown == labels(model, "ø")
        assert root.find(f"{SVG}title").text == f"{model}: envelope"


@pytest.mark.parametrize("suffix", ["step", "dxf", "svg"])
def test_the_site_offers_what_the_function_gives(folder, suffix):
    assert (folder / f"MST4-102060.{suffix}").read_bytes() == outline("MST4-102060", suffix)


@pytest.mark.parametrize(("suffix", "encoding"), [("dxf", "cp1252"), ("svg", "utf-8")])
def test_the_title_block_lists_an_assemblys_tolerances(suffix, encoding):
    content = outline("MST4-102060", suffix).decode(encoding)
    wanted = ("Scale 1:1", "Checked:", "T460: ø4 0/-0.003", "S6820: ø6 +0.002/-0.002, ø8 0/-0.006")
    assert [part for part in wanted if part not in content] == []
