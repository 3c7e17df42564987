"""Reads filled audit workbooks: what people found on holding rules against a printed standard."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from kaidah.basics.errors import RuleError, quoted
from kaidah.basics.language import Text
from kaidah.engine.specs import Confirmation
from kaidah.report.wording import WORDS

_READ = ("rule", "standard", "finding", "page", "name", "date", "remark", "fingerprint")
_HEADINGS = {text.casefold(): key for key in _READ for text in WORDS[key]}
_AGREES = {text: key == "agree" for key in ("agree", "differ") for text in WORDS[key]}


class Entry(NamedTuple):
    """One filled row."""

    place: str
    rule: str
    edition: str
    fingerprint: str
    confirmation: Confirmation


def _text(cell: Any) -> str:
    if isinstance(cell, date):
        return cell.isoformat()[:10]
    return f"{cell:g}" if isinstance(cell, float) else " ".join(str(cell).split())


def _entry(place: str, row: dict[str, str]) -> Entry:
    if (agrees := _AGREES.get(row["finding"].casefold())) is None:
        raise RuleError(f"{place}: the finding is agree or differ, not {quoted(row['finding'])}")
    if not (row["name"] and row["date"]):
        raise RuleError(f"{place}: a finding needs a name and a date")
    found = Confirmation(agrees, row["name"], row["date"], row["page"], row["remark"])
    return Entry(place, row["rule"], row["standard"], row["fingerprint"], found)


def _entries(place: str, grid: list[list[Any]]) -> Iterator[Entry]:
    for top, cells in enumerate(grid):
        keys = [_HEADINGS.get(_text(cell).casefold(), "") for cell in cells]
        if "fingerprint" in keys and "rule" in keys:
            if lacking := [key for key in _READ if key not in keys]:
                raise RuleError(f"{place}: the column '{WORDS[lacking[0]].en}' is missing")
            for number, values in enumerate(grid[top + 1 :], top + 2):
                row = dict(zip(keys, map(_text, values), strict=True))
                if row["finding"] or row["remark"]:
                    yield _entry(f"{place}, row {number}", row)
            return


def read_audits(folder: Path) -> tuple[list[Entry], list[Text]]:
    """The filled rows under a folder, and warnings. Other workbooks may lie there too."""
    from python_calamine import CalamineWorkbook

    entries, warnings = [], []
    for path in sorted(folder.rglob("*")):
        if path.suffix.lower() != ".xlsx" or path.name.startswith("~$"):  # Excel's lock file
            continue
        try:
            book = CalamineWorkbook.from_path(path)
            grids = [book.get_sheet_by_name(name).to_python(False) for name in book.sheet_names]
        except (KeyboardInterrupt, SystemExit, MemoryError):
            raise
        except BaseException:  # A panic in the library is not an Exception.
            warnings.append(
                Text(
                    f"{path.name} in the rules folder cannot be read, so no finding in it counts.",
                    f"{path.name} dalam folder aturan tidak dapat dibaca, sehingga temuan di "
                    "dalamnya tidak diperhitungkan.",
                )
            )
            continue
        entries += [each for grid in grids for each in _entries(str(path), grid)]
    return entries, warnings
