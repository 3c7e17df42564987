"""The routes under /v1."""

from collections.abc import AsyncIterator
from dataclasses import replace
from typing import Annotated, Any, TypeVar

import orjson
from fastapi import APIRouter, Path, Query, Request, Response
from fastapi.responses import StreamingResponse

from kaidah.api import jobs, openapi, workbench
from kaidah.api.bodies import declared_size, is_multipart, read_body, read_sources
from kaidah.api.parameters import (
    CheckParameters,
    ClauseParameters,
    CompareParameters,
    ImportParameters,
    LinkParameters,
    OverviewParameters,
    RuleParameters,
    Spoken,
    TemplateParameters,
)
from kaidah.api.worker_process import Job
from kaidah.api.workers import Workers
from kaidah.checking.comparison import CompareOptions
from kaidah.clauses import describing
from kaidah.clauses.schema import ClauseInfo, RuleList, StandardList
from kaidah.report.schema import ClauseReport, Comparison, Report
from kaidah.workflow import CheckOptions
from kaidah.writers.formats import MEDIA_TYPES, SUFFIXES, XLSX

T = TypeVar("T")
JSON = "application/json"
# A body this small is checked sooner than it could be handed to another process.
_LIGHT_BYTES = 16 << 10
_MOST_QUERY_BYTES = 64 << 10
_PIECE_BYTES, _PARTS_AT_ONCE = 1 << 20, 2000

Standard = Annotated[str, Path(description="An edition.", examples=["sni1729-2015"])]
Clause = Annotated[str, Path(description="A clause, its start, or a rule's id.", examples=["H1.1"])]
router = APIRouter(prefix="/v1", responses=openapi.problems(401, 422, 503))


def _workers(request: Request) -> Workers:
    workers: Workers = request.app.state.workers
    return workers


async def _on_sources(request: Request, job: Job[T], *rest: Any, quick: bool = False) -> T:
    """Takes a place in the queue before the body is read, so that waiting bodies are bounded."""
    workers, size = _workers(request), declared_size(request)
    is_light = quick and size is not None and size <= _LIGHT_BYTES and not is_multipart(request)
    with (workers.light if is_light else workers.heavy).place():
        sources = await read_sources(request, workers.settings.limits)
        # YAML aliases and archives can make much of a small body.
        if is_light and (sources[0].data.lstrip()[:2] == b'{"' or _is_simple_text(sources[0].data)):
            return await workers.on_thread(job, sources, *rest)
        if not is_light:
            return await workers.in_process(job, sources, *rest)
    with workers.heavy.place():
        return await workers.in_process(job, sources, *rest)


def _is_simple_text(data: bytes) -> bool:
    return b"&" not in data and b"\0" not in data


async def _lightly(request: Request, job: Job[bytes], *arguments: Any) -> Response:
    with _workers(request).light.place():
        return Response(await _workers(request).on_thread(job, *arguments), media_type=JSON)


def _json_reply(parts: list[bytes]) -> Response:
    """A large one goes in pieces, since the server would copy it whole into its buffers."""
    if (size := sum(map(len, parts))) <= _PIECE_BYTES:
        return Response(b"".join(parts), media_type=JSON)

    async def pieces() -> AsyncIterator[bytes]:
        for first in range(0, len(parts), _PARTS_AT_ONCE):
            data = b"".join(parts[first : first + _PARTS_AT_ONCE])
            for start in range(0, len(data), _PIECE_BYTES):
                yield data[start : start + _PIECE_BYTES]

    return StreamingResponse(pieces(), headers={"Content-Length": str(size)}, media_type=JSON)


def _download(data: bytes, name: str, media_type: str) -> Response:
    headers = {
        "Content-Disposition": f'inline; filename="{name}"',
        "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
    }
    return Response(data, headers=headers, media_type=media_type)


@router.post(
    "/check",
    summary="Check a design",
    response_model=Report,
    responses=openapi.report_formats() | openapi.problems(400, 413),
    openapi_extra=openapi.document_body(),
)
async def check(request: Request, query: Annotated[CheckParameters, Query()]) -> Response:
    """Takes a document as JSON or YAML, or files to import. Answers 200 whatever the verdict."""
    options = CheckOptions(**query.model_dump())
    quick = query.format == "json" and query.detail != "full" and not query.remedies
    parts = await _on_sources(request, jobs.check, options, quick=quick)
    if query.format == "json":
        return _json_reply(parts)
    name = "kaidah-report" + SUFFIXES[query.format]
    return _download(b"".join(parts), name, MEDIA_TYPES[query.format])


@router.post("/overview", include_in_schema=False)
async def overview(request: Request, query: Annotated[OverviewParameters, Query()]) -> Response:
    """For the web page alone, and so no part of the contract."""
    options = CheckOptions(**query.model_dump(exclude={"propose"}))
    return _json_reply([await _on_sources(request, workbench.overview_of, options, query.propose)])


@router.post(
    "/compare",
    summary="Compare the older and the newer standards",
    response_model=Comparison,
    responses=openapi.problems(400, 413),
    openapi_extra=openapi.document_body(),
)
async def compare(request: Request, query: Annotated[CompareParameters, Query()]) -> Response:
    """Lists each verdict that changes. The document's Ss and S1 count for its own edition only."""
    options = CompareOptions(**query.model_dump(exclude={"combinations"}))
    data = await _on_sources(request, jobs.compare, query.combinations, options)
    return Response(data, media_type=JSON)


@router.post(
    "/import",
    summary="Turn exported files into a document",
    response_model=openapi.ImportedDocument,
    responses=openapi.problems(400, 413),
    openapi_extra=openapi.files_body(),
)
async def import_files(request: Request, query: Annotated[ImportParameters, Query()]) -> Response:
    """Reads and merges analysis exports, models, schedules and documents."""
    data = await _on_sources(request, jobs.import_files, query.combinations, query.lang)
    return Response(data, media_type=JSON)


@router.post(
    "/template",
    summary="Write a schedule workbook to fill in",
    response_class=Response,
    responses=openapi.binary(XLSX) | openapi.problems(400, 413),
    openapi_extra=openapi.files_body(required=False),
)
async def template(request: Request, query: Annotated[TemplateParameters, Query()]) -> Response:
    """Keeps a filled schedule, and marks the cells still needed. With no body, it is empty."""
    data = await _on_sources(
        request, jobs.template, query.combinations, query.propose, query.remedies
    )
    return _download(data, "kaidah-schedule.xlsx", XLSX)


@router.get("/standards", summary="List standards and editions", response_model=StandardList)
async def standards(request: Request, query: Annotated[Spoken, Query()]) -> Response:
    """Each edition, with its number of rules at each level of evidence."""
    listed = describing.list_standards(_workers(request).rulebook, query.lang)
    return Response(orjson.dumps(listed), media_type=JSON)


@router.get("/rules", summary="List and search rules", response_model=RuleList)
async def rules(request: Request, query: Annotated[RuleParameters, Query()]) -> Response:
    """A rule is listed once for each edition that has it."""
    return await _lightly(
        request, jobs.list_rules, query.standard, query.element, query.q, query.lang
    )


@router.get(
    "/clauses/{standard}/{clause}",
    summary="Describe a clause",
    response_model=ClauseInfo,
    responses=openapi.problems(404),
)
async def clause(
    request: Request,
    standard: Standard,
    clause: Clause,
    query: Annotated[ClauseParameters, Query()],
) -> Response:
    """The rules at or under a clause: formula, inputs, cases and the clause in other editions."""
    return await _lightly(
        request, jobs.describe_clause, standard, clause, query.element, query.lang
    )


@router.post(
    "/clauses/{standard}/{clause}/check",
    summary="Evaluate a clause from a few values",
    response_model=ClauseReport,
    responses=openapi.problems(400, 404, 413),
    openapi_extra=openapi.values_body(),
)
async def check_clause(
    request: Request,
    standard: Standard,
    clause: Clause,
    query: Annotated[ClauseParameters, Query()],
) -> Response:
    """Values are in mm, kN, kNm and MPa, or text with a unit. Any quantity may be given."""
    limits = _workers(request).settings.limits
    body = await read_body(
        request, replace(limits, body_bytes=min(limits.body_bytes, _MOST_QUERY_BYTES))
    )
    return await _lightly(
        request, jobs.check_clause, standard, clause, body, query.element, query.lang
    )


@router.get(
    "/clauses/{standard}/{clause}/check",
    summary="Evaluate a clause from a link",
    response_model=ClauseReport,
    responses=openapi.problems(404),
)
async def check_clause_by_link(
    request: Request,
    standard: Standard,
    clause: Clause,
    query: Annotated[LinkParameters, Query()],
) -> Response:
    """Every other query parameter is a named value, such as `s=150` or `s=15 cm`."""
    given = [pair for pair in request.query_params.multi_items() if pair[0] in query.model_extra]  # type: ignore[operator]
    how = query.element, query.lang, query.format
    reply = await _lightly(request, jobs.check_clause_by_link, standard, clause, given, *how)
    return Response(reply.body, media_type="text/plain") if query.format == "text" else reply
