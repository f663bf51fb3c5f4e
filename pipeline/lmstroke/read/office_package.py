"""What .xlsx, .ods and .docx share: a zip of XML parts."""

import posixpath
import zipfile
from pathlib import Path
from xml.etree.ElementTree import Element, fromstring

from lmstroke.errors import InputError
from lmstroke.read import limits


class Package:
    """Unpacks only the parts that are asked for, and only up to the limits."""

    def __init__(self, path: Path, archive: zipfile.ZipFile) -> None:
        self.name, self.archive = str(path), archive
        self.entries = {entry.filename.lower(): entry for entry in archive.infolist()}
        self.bytes_left = limits.unpacked_bytes(path.stat().st_size)
        self.elements_left = limits.MAX_XML_ELEMENTS

    def unpacked(self, name: str) -> bytes:
        entry = self.entries[name.lower()]
        self.bytes_left -= entry.file_size
        if self.bytes_left < 0 or entry.compress_type > zipfile.ZIP_DEFLATED:
            size = f"{entry.file_size / 1e6:,.0f} MB"
            raise InputError(f"{self.name}: {name} unpacks to {size}, past the limit for this file")
        with self.archive.open(entry) as stream:
            data = stream.read(entry.file_size)
        self.elements_left -= data.count(b"<") - data.count(b"</")
        if self.elements_left < 0:
            limit = f"{limits.MAX_XML_ELEMENTS:,} XML elements"
            raise InputError(f"{self.name}: more than the limit of {limit}; save the table alone")
        return data

    def part(self, name: str) -> Element:
        """Its XML, with no namespaces in the names."""
        root = fromstring(self.unpacked(name))
        names: dict[str, str] = {}
        for element in root.iter():
            element.tag = names.setdefault(element.tag, element.tag.rpartition("}")[2])
        return root

    def relations(self, name: str) -> list[tuple[str, str, str]]:
        """The id, kind and name of each part that this one refers to."""
        folder, file = posixpath.split(name)
        listing = posixpath.join(folder, "_rels", f"{file}.rels")
        return [
            (
                link.attrib["Id"],
                posixpath.basename(link.attrib["Type"]),
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in (self.part(listing) if listing.lower() in self.entries else ())
        ]

    def related(self, name: str, kind: str) -> str:
        return next((part for _, own, part in self.relations(name) if own == kind), "")

    def beside(self, name: str, kind: str) -> Element:
        """A part that may be absent, such as the styles."""
        return self.part(part) if (part := self.related(name, kind)) else Element(kind)


def attribute(element: Element | None, name: str, default: str = "") -> str:
    """Whatever its namespace."""
    own = () if element is None else element.items()
    return next((value for key, value in own if key.rpartition("}")[2] == name), default)


def is_set(flag: str | None) -> bool:
    return flag in ("1", "true", "on")


def formatting(properties: Element | None) -> dict[str, str]:
    return {} if properties is None else {p.tag: attribute(p, "val", "1") for p in properties}
