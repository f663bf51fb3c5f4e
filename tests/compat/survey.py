"""Lists what an installed lmstroke offers, through its public interface alone.

`COMMIT.json` is this survey of a released commit. `COMMIT.tar.xz` holds its raw folder, a
decisions.toml, the curated folder that it wrote from them, and under `own/` the same for a user's
chapter. None is ever renewed. To pin a later release beside them, run with its Python:
`survey.py FOLDERS SITE > COMMIT.json`.
"""

import contextlib
import dataclasses
import inspect
import io
import json
import re
import shlex
import sys
from importlib import import_module
from pathlib import Path
from urllib.parse import unquote, urldefrag, urljoin

from lmstroke.cli import main

DUTY = "--load 300 --stroke 10 --cycles 60 --rpm 100 --fh 1 --ft 1 --fw 1.5 --lubricant oil"
# Run in a folder that holds raw/, curated/ and what `write_inputs` adds.
CALLS = (
    "curate --raw raw --out again --strict",
    "findings",
    "findings --kind lost_sign --severity warning --edition en-r2 --model ST16B --curated curated",
    "explain ST55 outer_diameter_lower_mm --curated curated",
    "explain MST4-102060 mass_g",
    "explain dn_limit_oil",
    "explain life_hours_rotating",
    "diff curated edited",
    "check raw/ja-r1.txt --encoding utf-8 --curated curated",
    "check stock.csv",
    "tables stock.csv --encoding utf-8",
    "show st 20 uub --curated curated",
    "show MST4-102060 M",
    "show KS1955",
    f"life ST20 {DUTY} --nuts 2 --as-printed en-r2 --curated curated",
    "life ST20UU --load 5000 --moment 1000 --k 0.2 --rpm 10",
    "life MST4-102060 --load 20 --stroke 5 --cycles 60",
    "life KS1955 --load 500 --stroke 5 --cycles 60",
    f"select {DUTY} --hours 100 --min-static-safety 2 --shaft-diameter 30 --sealed no",
    f"select {DUTY} --hours 9 --moment 9 --k 1 --nuts 2 --max-outer-diameter 9 --max-length 9",
    "fit ST20 --shaft k5 --housing H7 --stroke 20 --curated curated",
    "fit MST4-102060",
    "fit KS1955",
)
# Callers read these, and never build them.
RESULTS = ("Fit", "Life", "Product", "Selection")


def write_inputs(folder):
    stock = "Model No.,Mass (g),Colour\nKS1955,37.1,red\nST20,heavy,red\nST22,5,red\nST25,128,red\n"
    (folder / "stock.csv").write_text(stock, encoding="utf-8")
    (folder / "edited").mkdir()
    for path in (folder / "curated").iterdir():
        content = path.read_bytes()
        if path.name == "st_models.csv":
            content = content.replace(b",4.12,1.57,", b",4.2,1.57,").replace(b"ST6,", b"ST7,")
        (folder / "edited" / path.name).write_bytes(content)


def run(words):
    with contextlib.redirect_stdout(io.StringIO()) as out:
        try:
            return main(words), out.getvalue()
        except SystemExit as stop:
            return stop.code, out.getvalue()


def flags(command):
    status, text = run([command, "--help"])
    assert status == 0, f"there is no command {command}"
    return sorted(set(re.findall(r"(?<![\w-])--[a-z][a-z0-9-]*", text.partition("\n\n")[0])))


def answer(call):
    """The exit status, and the path and type of everything in the JSON."""
    status, text = run([*shlex.split(call), "--json"])
    return {"status": status, "keys": sorted(set(_paths(json.loads(text))))}


def _paths(value, path=""):
    yield path
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _paths(inner, f"{path}.{key}")
    elif isinstance(value, list):
        for inner in value:
            yield from _paths(inner, f"{path}[]")
    elif value is not None:
        yield f"{path}:{'float' if type(value) is int else type(value).__name__}"


def python_name(dotted):
    module, _, name = dotted.rpartition(".")
    assert name in import_module(module).__all__
    thing = getattr(import_module(module), name)
    described = {"attributes": [], "parameters": []}
    if inspect.isclass(thing):
        fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
        bases = [f"is a {base.__name__}" for base in thing.__mro__[1:-1]]
        own = [attribute for attribute in vars(thing) if not attribute.startswith("_")]
        described["attributes"] = sorted({*(field.name for field in fields), *own, *bases})
    if name not in (*RESULTS, "InputError"):
        described["parameters"] = [
            [p.name, p.kind.name, _default(p)] for p in inspect.signature(thing).parameters.values()
        ]
    return described


def _default(parameter):
    if parameter.default is parameter.empty:
        return "required"
    return "an object" if dataclasses.is_dataclass(parameter.default) else repr(parameter.default)


def addresses(site):
    """Every page and download, with the anchors that other pages link to."""
    paths = (*site.rglob("index.html"), *(site / "downloads").iterdir())
    found = {path.relative_to(site).as_posix().removesuffix("index.html"): set() for path in paths}
    for page in (address for address in found if address.endswith("/")):
        html = (site / page / "index.html").read_text("utf-8")
        for link in re.findall(r'href="([^"#]+#[^"]+)"', html):
            target, anchor = urldefrag(urljoin(f"/{page}", link))
            if target[1:] in found and target[1:] != page:
                found[target[1:]].add(unquote(anchor))
    return found


def _survey(folders, site):
    in_english = {a: anchors for a, anchors in addresses(site).items() if a[:3] == "en/"}
    common = {address[3:]: " ".join(sorted(anchors)) for address, anchors in in_english.items()}
    commands = re.findall(r"^    (\w+) ", run(["--help"])[1], re.M)
    modules = ("lmstroke", "lmstroke.calc")
    names = [f"{module}.{name}" for module in modules for name in import_module(module).__all__]
    write_inputs(folders)
    with contextlib.chdir(folders):
        answers = {call: answer(call) for call in CALLS}
    return {
        "flags": {command: flags(command) for command in commands},
        "answers": answers,
        "python": {name: python_name(name) for name in names},
        "downloads": sorted(path.name for path in (site / "downloads").iterdir()),
        "pages": dict(sorted(common.items())),
    }


if __name__ == "__main__":
    survey = _survey(*(Path(word).resolve() for word in sys.argv[1:]))
    sections = (
        f'"{name}": ' + json.dumps(section)
        if isinstance(section, list)
        else f'"{name}": {{\n'
        + ",\n".join(f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in section.items())
        + "\n}"
        for name, section in survey.items()
    )
    print("{\n" + ",\n".join(sections) + "\n}")
