"""Options and output that the commands share."""

import sys
from collections.abc import Collection, Sequence
from contextvars import ContextVar
from pathlib import Path
from typing import Annotated, Any, Literal

import orjson
import typer

from kaidah.basics.errors import Fault, InputError, quoted
from kaidah.basics.language import Language
from kaidah.basics.saving import save_atomically
from kaidah.report.wording import printable

BAD_INPUT, OWN_FAULT = 2, 70
EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}

Files = Annotated[list[Path], typer.Argument(help="Documents, exports, models and schedules.")]
SPOKEN: ContextVar[str] = ContextVar("spoken", default="en")


def _speak(lang: str) -> str:
    SPOKEN.set(lang)
    return lang


Lang = Annotated[
    Language, typer.Option(help="The language of titles and messages.", callback=_speak)
]
RuleFolders = Annotated[
    list[Path] | None,
    typer.Option("--rules", envvar="KAIDAH_RULES", help="A folder of your own rule files."),
]
Combinations = Annotated[
    str | None,
    typer.Option(help='Patterns that name the strength combinations, such as "COMB*".'),
]
Select = Annotated[
    list[str] | None, typer.Option(help="Rule ids or clause prefixes, separated by commas.")
]
OutputFile = Annotated[
    Path | None, typer.Option("--output", "-o", help="Write here, not to standard output.")
]
TextOrJson = Annotated[Literal["text", "json"], typer.Option("--format", help="The output's form.")]
Element = Annotated[str | None, typer.Option(help="Only the rules of this element type.")]


def refuse_other_suffixes(output: Path | None, suffixes: Collection[str]) -> None:
    """A file named for another format would not open. A name with no suffix claims none."""
    if output and output.suffix and output.suffix.lower() not in suffixes:
        cause = f"{quoted(output.suffix)} is not a format of this command; use "
        raise InputError(Fault("--output", cause + ", ".join(suffixes)))


def emit(data: bytes | list[bytes], output: Path | None = None) -> None:
    if output:
        save_atomically(output, data)
    else:
        sys.stdout.buffer.writelines([data] if isinstance(data, bytes) else data)
        sys.stdout.buffer.flush()


def emit_json(value: Any, output: Path | None = None) -> None:
    emit(orjson.dumps(value, option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE), output)


def aligned(rows: Sequence[Sequence[str]], right: Sequence[int] = ()) -> list[str]:
    """Columns that never wrap, so that each row stays one line for grep."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(
            printable(cell).rjust(width) if n in right else printable(cell).ljust(width)
            for n, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in rows
    ]
