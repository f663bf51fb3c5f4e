"""Makes small files, and tells what was read in them."""

import zipfile

from lmstroke.read import read_document


def rows(document):
    return [line.text.split("\t") for line in document.cleaned().lines]


def causes(document):
    """Why each unreadable cell is so."""
    return [cause.en for grid in document.cleaned().grids for cause in grid.causes.values()]


def zipped(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def word(path, body, styles=""):
    link = '<Relationships><Relationship Id="a" Type="x/{}" Target="{}"/></Relationships>'
    quiet = '<style styleId="q"><rPr><vanish/></rPr></style>'
    parts = {
        "_rels/.rels": link.format("officeDocument", "/word/document.xml"),
        "word/_rels/document.xml.rels": link.format("styles", "styles.xml"),
        "word/styles.xml": f"<styles>{quiet}{styles}</styles>",
        "word/document.xml": f'<document xmlns="urn:w"><body>{body}</body></document>',
    }
    return read_document(zipped(path / "a.docx", parts))
