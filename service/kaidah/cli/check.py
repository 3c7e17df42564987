"""`kaidah check`."""

import re
import sys
from pathlib import Path
from typing import Annotated, Any, get_args

import typer

from kaidah.basics.errors import Fault, InputError, quoted
from kaidah.checking.evaluation import Detail
from kaidah.checking.rulebook import as_rulebook
from kaidah.cli.common import (
    EXIT_CODES,
    Combinations,
    Files,
    Lang,
    RuleFolders,
    Select,
    emit,
    refuse_other_suffixes,
)
from kaidah.cli.questions import next_step, question_lines
from kaidah.cli.table import table_lines
from kaidah.readers.importing import format_of
from kaidah.workflow import CheckOptions, check_sources, evaluate_sources, source_at
from kaidah.writers.formats import SUFFIXES, Format

_STYLES = re.compile(r"\x1b\[[0-9;]*m")
_FORMATS = ("table", *get_args(Format))
_BY_SUFFIX = {suffix: name for name, suffix in SUFFIXES.items()} | {".txt": "table"}


def _chosen_format(format: str | None, output: Path | None, each: bool) -> Any:
    if format is None and each:
        return "json"
    if format is None:
        refuse_other_suffixes(output, _BY_SUFFIX)
        return _BY_SUFFIX.get(output.suffix.lower() if output else "", "table")
    if format not in _FORMATS[each:]:
        listed = ", ".join(_FORMATS[each:])
        raise InputError(Fault("--format", f"expected one of {listed}, not {quoted(format)}"))
    if format in ("pdf", "xlsx") and not (output or each) and sys.stdout.isatty():
        raise InputError(Fault("--output", f"name a file for the {format} report"))
    return format


def check(
    files: Files,
    format: Annotated[
        str | None,
        typer.Option(help=f"{', '.join(_FORMATS)}. By default it follows --output, or is a table."),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="The report's file; with --each, a folder."),
    ] = None,
    select: Select = None,
    only: Annotated[
        list[str] | None, typer.Option(help="List only the element with this id. May be repeated.")
    ] = None,
    remedies: Annotated[
        bool, typer.Option("--remedies", help="Look for a change that clears each failing member.")
    ] = False,
    detail: Annotated[Detail | None, typer.Option(help="How much the report holds.")] = None,
    lang: Lang = "en",
    combinations: Combinations = None,
    rules: RuleFolders = None,
    each: Annotated[
        bool, typer.Option("--each", help="Check each file or subfolder of a folder on its own.")
    ] = False,
    jobs: Annotated[int, typer.Option(min=1, help="With --each: projects at a time.")] = 1,
    scheduler: Annotated[
        str | None, typer.Option(help="With --each: the address of a Dask scheduler.")
    ] = None,
) -> None:
    """Check a design. Exits 0 if it passes, 1 if it fails, 2 on bad input, 3 if incomplete."""
    format = _chosen_format(format, output, each)
    options = CheckOptions(
        select or None, detail or "checks", lang, format, combinations, only or None, remedies
    )
    if each:
        from kaidah.cli.portfolio import check_each

        raise typer.Exit(check_each(files, output, options, rules or [], jobs, scheduler))
    if scheduler or jobs > 1:
        raise InputError(Fault("--scheduler" if scheduler else "--jobs", "needs --each"))
    if output and output.resolve() in [file.resolve() for file in files]:
        raise InputError(Fault("--output", "would overwrite an input"))
    sources, rulebook = [source_at(file) for file in files], as_rulebook(rules)
    if format != "table":
        status, parts = check_sources(sources, options, rulebook)
        emit(parts, output)
        raise typer.Exit(EXIT_CODES[status])
    evaluation = evaluate_sources(sources, options, rulebook)
    report = evaluation.report(options.detail, lang)
    by_cell = any(format_of(source) != "document" for source in sources)
    *lines, verdict = table_lines(report, lang, brief=not (detail or only))
    if report["questions"]:
        lines.append(next_step(files, lang, by_cell, bool(evaluation.schedule)))
    text = "\n".join([*question_lines(report, lang, by_cell), *lines, verdict])
    if output:
        emit(f"{_STYLES.sub('', text)}\n".encode(), output)
    else:
        typer.echo(text)
    raise typer.Exit(EXIT_CODES[report["status"]])
