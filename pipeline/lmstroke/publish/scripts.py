"""Joins each page's script with the modules that it imports.

On a phone every request costs a round trip, and a calculator has over twenty modules. Each module
becomes a function that returns its exports. One with a default export, such as `data.js`, stays a
file of its own.
"""

import os
from collections.abc import Callable, Iterator
from pathlib import Path

import tree_sitter_javascript
from tree_sitter import Language, Node, Parser

_JAVASCRIPT = Language(tree_sitter_javascript.language())


def join_scripts(site: Path) -> None:
    """A script that no other imports is one that a page loads, and is replaced by the whole."""
    modules = {path.resolve(): _Module(path.resolve()) for path in site.glob("assets/**/*.js")}
    imported = {module.source(each) for module in modules.values() for each in module.imports}
    for path in modules.keys() - imported:
        path.write_text(_joined(path, modules), encoding="utf-8", newline="\n")


class _Module:
    def __init__(self, path: Path) -> None:
        self.path, self._code = path, path.read_bytes()
        program = Parser(_JAVASCRIPT).parse(self._code).root_node
        if program.has_error:
            raise ValueError(f"{path.name}: is not valid JavaScript")
        self.imports = [each for each in program.children if each.type == "import_statement"]
        self._exports = [each for each in program.children if each.type == "export_statement"]
        self.has_default = any(c.type == "default" for e in self._exports for c in e.children)

    def source(self, statement: Node) -> Path:
        address = _text(statement.child_by_field_name("source"))[1:-1]
        return (self.path.parent / address).resolve()

    def linked(self, name_of: Callable[[Path], str], is_inner: bool) -> str:
        """Its code, which imports from other modules' objects. An inner one returns its own."""
        changes = {s: "".join(_bindings(s, name_of(self.source(s)))) for s in self.imports}
        if is_inner:
            changes |= {s: _text(s.child_by_field_name("declaration")) for s in self._exports}
        pieces, done = [], 0
        for statement in sorted(changes, key=lambda each: each.start_byte):
            pieces += [self._code[done : statement.start_byte].decode(), changes[statement]]
            done = statement.end_byte
        code = "".join(pieces) + self._code[done:].decode()
        if not is_inner:
            return code
        names = ", ".join(name for each in self._exports for name in self._exported(each))
        return f"(() => {{\n{code}return {{ {names} }};\n}})()"

    def _exported(self, statement: Node) -> list[str]:
        """Only what is declared once and for all: a copy of a variable would go stale."""
        declared = statement.child_by_field_name("declaration")
        is_constant = declared and _text(declared.child_by_field_name("kind")) == "const"
        parts = [*declared.named_children] if declared and is_constant else [declared]
        names = [part and part.child_by_field_name("name") for part in parts]
        if not all(name and name.type == "identifier" for name in names):
            raise ValueError(f"{self.path.name}: cannot join `{_text(statement).splitlines()[0]}`")
        return [_text(name) for name in names]


def _text(node: Node | None) -> str:
    return node.text.decode() if node and node.text else ""


def _bindings(statement: Node, module: str) -> Iterator[str]:
    clauses = (each for each in statement.children if each.type == "import_clause")
    for part in (part for clause in clauses for part in clause.named_children):
        if part.type == "identifier":
            yield f"const {_text(part)} = {module}.default;"
        elif part.type == "namespace_import":
            yield f"const {_text(part.named_children[0])} = {module};"
        elif part.type == "named_imports":
            wanted = (each for each in part.named_children if each.type == "import_specifier")
            names = ", ".join(": ".join(map(_text, each.named_children)) for each in wanted)
            yield f"const {{ {names} }} = {module};"


def _joined(entry: Path, modules: dict[Path, _Module]) -> str:
    names: dict[Path, str] = {}
    pieces: list[str] = []

    def name_of(path: Path) -> str:
        if path not in names:
            name = names[path] = f"module${len(names)}"
            if modules[path].has_default:
                address = Path(os.path.relpath(path, entry.parent)).as_posix()
                pieces.append(f'import * as {name} from "./{address}";\n')
            else:
                pieces.append(f"const {name} = {modules[path].linked(name_of, is_inner=True)};\n")
        return names[path]

    own = modules[entry].linked(name_of, is_inner=False)
    return "".join(pieces) + own
