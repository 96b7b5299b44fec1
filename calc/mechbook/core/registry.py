"""Finds calculators and figures by id.

There is no central list. The chapters' source is searched for `@calculator("id"` and `@figure("id"`, and only the
module that is asked for is imported, so start-up does not grow with the handbook. The browser is sent no source, so
each chapter comes with a listing of what the search found in it.
"""

import importlib
import json
import os
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager
from functools import cache, partial
from typing import TypeVar

from mechbook.core.calculator import Calculator, declared
from mechbook.core.errors import InputError, unknown
from mechbook.core.language import LANGUAGES, current_language, language
from mechbook.core.resources import PACKAGE, TOPICS
from mechbook.core.sheet import Picture, Sheet

LISTING = ".declared.json"  # after a chapter's name, beside its folder
Draw = TypeVar("Draw", bound=Callable[[], Picture])
DrawNamed = TypeVar("DrawNamed", bound=Callable[[str], Picture])
_figures: dict[str, Callable[[], Picture]] = {}


@cache
def modules() -> dict[str, dict[str, str]]:
    """For "calculator" and for "figure": the module that declares each id."""
    found: dict[str, dict[str, str]] = {"calculator": {}, "figure": {}}
    for kind, id, module in _declarations():
        if found[kind].setdefault(id, module) != module:
            raise RuntimeError(f"{module} declares {id} a second time")
    return found


def _declarations() -> Iterator[tuple[str, str, str]]:
    """Kind, id and module. Paths are handled as text, in a third of the time that pathlib takes."""
    if listings := sorted(TOPICS.glob(f"*{LISTING}")):
        for listing in listings:
            yield from json.loads(listing.read_bytes())
        return
    declaration = re.compile(rb'\n@(calculator|figure)s?\(\s*"([^"]+)"')
    sources = ((folder, name) for folder, _folders, names in os.walk(TOPICS) for name in names if name.endswith(".py"))
    for folder, name in sorted(sources):
        package = "mechbook" + folder.removeprefix(str(PACKAGE)).replace(os.sep, ".")
        module = f"{package}.{name.removesuffix('.py')}".removesuffix(".__init__")
        with open(os.path.join(folder, name), "rb") as file:  # noqa: PTH118, PTH123
            yield from ((kind.decode(), id.decode(), module) for kind, id in declaration.findall(file.read()))


def calculators() -> list[str]:
    """The ids of the calculators."""
    return sorted(modules()["calculator"])


def get_calculator(id: str) -> Calculator:
    if id not in declared:
        _load("calculator", id)
    return declared[id]


def run(calculator: str, /, *, lang: str | None = None, **inputs: object) -> Sheet:
    """Run a calculator. Raises `InputError`, whose `field` names the input at fault.

    A bare number is in the default unit; text can carry its own (`"4 kN"`). `lang` ("en" or "fr") is the language of
    the messages and of the sheet, and says how to read `4,000`.
    """
    with speaking(lang):
        return get_calculator(calculator).run(inputs)


def speaking(lang: str | None) -> AbstractContextManager[None]:
    """The language that a caller asks for, if any."""
    if lang not in (None, *LANGUAGES):
        raise InputError("lang", unknown(lang, LANGUAGES))
    return language(lang or current_language())


def figure(id: str) -> Callable[[Draw], Draw]:
    """Declare a figure that has no inputs: a table's sketch, or a page's `::: figure`."""

    def declare(draw: Draw) -> Draw:
        _figures[id] = draw
        return draw

    return declare


def figures(prefix: str, names: Iterable[str]) -> Callable[[DrawNamed], DrawNamed]:
    """Declare the figures `prefix/name` at once, for a gallery. The function takes the name."""

    def declare(draw: DrawNamed) -> DrawNamed:
        _figures.update({f"{prefix}/{name}": partial(draw, name) for name in names})
        return draw

    return declare


def figure_ids() -> list[str]:
    for id in modules()["figure"]:
        _load("figure", id)
    return sorted(_figures)


def get_figure(id: str) -> Picture:
    if id not in _figures:
        _load("figure", id.split("/")[0])
    if id not in _figures:
        raise InputError("figure", unknown(id, _figures))
    return _figures[id]()


def _load(kind: str, id: str) -> None:
    if id not in modules()[kind]:
        raise InputError(kind, unknown(id, modules()[kind]))
    importlib.import_module(modules()[kind][id])
