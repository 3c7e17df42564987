"""One process that runs jobs in turn, so that its death breaks no other request.

Jobs and results are pickled straight to a socket. A process pool would copy a large body and its
reply several times on the way.
"""

import asyncio
import atexit
import gc
import multiprocessing
import os
import pickle
import signal
import socket
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from io import BufferedRWPair
from pathlib import Path
from typing import Any, Concatenate, TypeVar

from kaidah.api.problems import UnavailableError
from kaidah.api.settings import Settings
from kaidah.basics.errors import OUT_OF_MEMORY, KaidahError, TooLargeError
from kaidah.basics.limits import Limits
from kaidah.checking.rulebook import Rulebook, as_rulebook

T = TypeVar("T")
Job = Callable[Concatenate[Rulebook, ...], T]
_LOST = (EOFError, OSError, pickle.UnpicklingError)
_WORTH_A_COLLECTION = 1 << 20


class WorkerError(Exception):
    """A fault of Kaidah's in a worker. Its arguments are the fault's `whereabouts`."""


def whereabouts(error: BaseException) -> tuple[str, list[str]]:
    """Its type and where it was raised, and not its message, which may quote design data."""
    frames = traceback.extract_tb(error.__traceback__)[-6:]
    return type(error).__name__, [f"{Path(each.filename).name}:{each.lineno}" for each in frames]


def run_job(job: Job[T], rulebook: Rulebook, limits: Limits, *arguments: Any) -> T:
    with limits.applied():
        with suppress(MemoryError):  # leaving this block frees what the job held
            return job(rulebook, *arguments)
        raise TooLargeError(OUT_OF_MEMORY)


def _send(stream: BufferedRWPair, message: Any) -> None:
    pickle.dump(message, stream, pickle.HIGHEST_PROTOCOL)
    stream.flush()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)


def _answer(stream: BufferedRWPair, rulebook: Rulebook, limits: Limits) -> bool:
    """Runs one job, and says whether it was large."""
    job, arguments = pickle.load(stream)
    result = None
    error: Exception | None = None
    try:
        result = run_job(job, rulebook, limits, *arguments)
    except KaidahError as refusal:
        error = refusal
    except Exception as fault:
        error = WorkerError(*whereabouts(fault))
    _send(stream, (result, error))
    parts = result if isinstance(result, list) else [result]
    return sum(len(each) for each in parts if isinstance(each, bytes)) > _WORTH_A_COLLECTION


def _serve(connection: socket.socket, settings: Settings) -> None:
    # A signal to the whole process group must not cut short the requests under way.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    rulebook, stream = as_rulebook(settings.rules), connection.makefile("rwb")
    gc.freeze()
    with suppress(*_LOST):
        _send(stream, "ready")
        while True:
            if _answer(stream, rulebook, settings.limits):
                gc.collect()  # after the reply, and before the next job needs the memory


class WorkerProcess:
    def __init__(self, settings: Settings) -> None:
        self.settings, self._talker = settings, ThreadPoolExecutor(1)
        self._start()

    def _start(self) -> None:
        ours, theirs = socket.socketpair()
        with ours, theirs:
            context = multiprocessing.get_context("spawn")
            self._process = context.Process(target=_serve, args=(theirs, self.settings))
            self._process.start()
            atexit.register(self._process.kill)  # else an abrupt exit would wait for it
            self._stream = ours.makefile("rwb")
        self._ready = self._talker.submit(pickle.load, self._stream)

    def _stop(self) -> None:
        def close(stream: BufferedRWPair, process: Any) -> None:
            with suppress(OSError):
                stream.close()
            process.join()

        atexit.unregister(self._process.kill)
        self._process.kill()
        self._talker.submit(close, self._stream, self._process)

    def _replace(self) -> None:
        self._stop()
        self._start()

    async def run(self, job: Job[T], *arguments: Any) -> T:
        def exchange(stream: BufferedRWPair) -> Any:
            _send(stream, (job, arguments))
            return pickle.load(stream)

        limits = self.settings.limits
        if not self._process.is_alive():
            self._replace()
        try:
            # Starting up is not the job's time.
            await asyncio.shield(asyncio.wrap_future(self._ready))
            answer = asyncio.wrap_future(self._talker.submit(exchange, self._stream))
            result, error = await asyncio.wait_for(answer, limits.seconds)
        except TimeoutError:
            self._replace()
            limits.enforce("seconds", limits.seconds + 1, "", "seconds of work")
            raise
        except _LOST:
            self._replace()
            raise UnavailableError("the worker that ran this request stopped") from None
        if error:
            raise error
        return result  # type: ignore[no-any-return]

    def close(self) -> None:
        self._stop()
        self._talker.shutdown()
