"""Every output format is a view of one report."""

import importlib
from typing import Literal, NamedTuple

from kaidah.basics.language import Language
from kaidah.checking.evaluation import Detail, Evaluation, check_option
from kaidah.report.schema import Status

Format = Literal["json", "html", "pdf", "xlsx", "junit"]
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
MEDIA_TYPES = {
    "json": "application/json",
    "html": "text/html",
    "pdf": "application/pdf",
    "xlsx": XLSX,
    "junit": "application/xml",
}
SUFFIXES = {"json": ".json", "html": ".html", "pdf": ".pdf", "xlsx": ".xlsx", "junit": ".xml"}


class Output(NamedTuple):
    status: Status
    parts: list[bytes]

    @property
    def data(self) -> bytes:
        return b"".join(self.parts)


def write_report(evaluation: Evaluation, format: Format, detail: Detail, lang: Language) -> Output:
    check_option("format", format, Format)
    check_option("detail", detail, Detail)
    if format == "json":
        return Output(*evaluation.report_json(detail, lang))
    # The calculation report draws its own detail from the governing verdicts.
    report = evaluation.report(detail if format in ("junit", "xlsx") else "checks", lang)
    # Each writer loads its own library only when it is asked for.
    writer = importlib.import_module(f"{__package__}.{format}")
    return Output(report["status"], [writer.write(evaluation, report, detail, lang)])
