"""Checks many projects, each on its own, so that one bad project stops no other."""

import multiprocessing
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from functools import cache
from pathlib import Path
from typing import NamedTuple

from kaidah.basics.errors import Fault, InputError, KaidahError
from kaidah.basics.phrasebook import errors_in
from kaidah.checking.rulebook import Rulebook, as_rulebook
from kaidah.readers.importing import Source
from kaidah.workflow import CheckOptions, check_sources, source_at

_LEFT_BY_SYSTEMS = re.compile(
    r"\..*|~\$.*|desktop\.ini|(eh)?thumbs\.db|\$recycle\.bin|system volume information|__macosx"
    r"|.*.zone\.identifier",
    re.IGNORECASE,
)


class Project(NamedTuple):
    name: str
    files: tuple[Path, ...]


class Result(NamedTuple):
    status: str  # a verdict, or "error"
    data: bytes  # the report, or the error's text

    @classmethod
    def error(cls, cause: object) -> "Result":
        return cls("error", f"{cause}\n".encode(errors="replace"))


class Work(NamedTuple):
    options: CheckOptions
    rule_folders: tuple[str, ...]
    rules_sha256: str


def _visible(folder: Path) -> list[Path]:
    """Without hidden files, the lock files of open workbooks, and what Windows leaves behind."""
    try:
        return sorted(
            path for path in folder.iterdir() if not _LEFT_BY_SYSTEMS.fullmatch(path.name)
        )
    except OSError as error:
        raise InputError(Fault(str(folder), f"cannot be listed: {error.strerror}")) from None


def find_projects(places: Sequence[Path], reports: Path) -> list[Project]:
    """In a folder, each file is a project, and so is each subfolder with the files in it."""
    entries = [
        each for place in places for each in (_visible(place) if place.is_dir() else [place])
    ]
    entries = [each for each in dict.fromkeys(entries) if each.resolve() != reports.resolve()]
    stems = [each.name if each.is_dir() else each.stem for each in entries]
    shared = Counter(stem.casefold() for stem in stems)
    projects = [
        Project(
            stem if shared[stem.casefold()] == 1 else each.name,
            tuple(_visible(each)) if each.is_dir() else (each,),
        )
        for stem, each in zip(stems, entries, strict=True)
    ]
    for name, count in Counter(project.name.casefold() for project in projects).items():
        if count > 1:
            raise InputError(Fault(name, "names two projects, whose reports would collide"))
    if not projects:
        raise InputError(Fault(", ".join(map(str, places)), "holds no project"))
    return projects


@cache
def _rulebook(folders: tuple[str, ...]) -> Rulebook:
    return as_rulebook(folders)


def read_project(project: Project) -> list[Source] | Result:
    try:
        return [source_at(file) for file in project.files] or Result.error("the folder is empty")
    except InputError as error:
        return Result.error(error)


def check_project(sources: list[Source] | Result, work: Work) -> Result:
    if isinstance(sources, Result):
        return sources
    try:
        rulebook = _rulebook(work.rule_folders)
        if rulebook.specs.sha256 != work.rules_sha256:
            return Result.error("this worker's rule files differ from the caller's")
        with errors_in(work.options.lang):
            output = check_sources(sources, work.options, rulebook)
            return Result(output.status, output.data)
    except KaidahError as error:
        return Result.error(error)
    except Exception as error:
        return Result.error(f"a fault in Kaidah: {error!r}")


def on_this_machine(
    projects: Sequence[Project], work: Work, jobs: int
) -> Iterator[tuple[Project, Result]]:
    """Each process has a pool of its own, so that its death costs one project."""

    def new_pool() -> ProcessPoolExecutor:
        return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))

    waiting, idle = list(reversed(projects)), [new_pool() for _ in projects[:jobs]]
    running: dict[Future[Result], tuple[Project, ProcessPoolExecutor]] = {}
    try:
        while waiting or running:
            while waiting and idle:
                project, pool = waiting.pop(), idle.pop()
                try:
                    running[pool.submit(check_project, read_project(project), work)] = project, pool
                except BrokenProcessPool:
                    waiting.append(project)
                    idle.append(new_pool())
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                project, pool = running.pop(future)
                idle.append(pool)
                died = future.exception() is not None
                yield project, Result.error("its worker stopped") if died else future.result()
    finally:
        for pool in (*idle, *(pool for _, pool in running.values())):
            pool.shutdown(cancel_futures=True)
