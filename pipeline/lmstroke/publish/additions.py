"""What a chapter's own code adds to the site."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from lmstroke.publish.facts import Facts
from lmstroke.publish.values import Values


@dataclass(frozen=True)
class Additions:
    # Each gives more of a language's files, by path: Markdown pages, or anything under assets/.
    pages: tuple[Callable[[Values], Mapping[str, str]], ...] = ()
    # Each writes files that the languages share, given the site's root.
    root_files: tuple[Callable[[Facts, Path], None], ...] = ()
    # Templates call these by name, without the first argument, which is the `Values`.
    functions: tuple[Callable[..., object], ...] = ()
