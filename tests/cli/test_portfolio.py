"""`kaidah check DIR --each`."""

import errno
import json
import os
import signal

import pytest

from helpers.documents import beam_document
from helpers.serving import environment, run_kaidah
from kaidah import InputError
from kaidah.basics.saving import save_atomically
from kaidah.checking.rulebook import bundled_rulebook
from kaidah.cli import batch
from kaidah.cli.cluster import on_a_cluster
from kaidah.workflow import CheckOptions


def design(moment):
    return json.dumps(beam_document([{"Mux": moment, "Vuy": 0}]))


@pytest.fixture
def projects(tmp_path):
    (folder := tmp_path / "projects" / "split").mkdir(parents=True)
    whole = beam_document()
    (folder / "sections.json").write_text(json.dumps({"sections": whole.pop("sections")}))
    (folder / "members.json").write_text(json.dumps(whole))
    for name, text in {
        "good.json": design(10),
        "weak.json": design(900),
        "bad.yaml": "a: [",
        ".hidden": "",
    }.items():
        (folder.parent / name).write_text(text)
    return folder.parent


def statuses(folder):
    return {
        path.name: json.loads(path.read_bytes())["status"] if path.suffix == ".json" else "error"
        for path in folder.iterdir()
    }


EXPECTED = {
    "good.json": "pass",
    "weak.json": "fail",
    "split.json": "pass",
    "bad.error.txt": "error",
}


def test_one_bad_project_stops_no_other_and_leaves_no_stale_report(projects, tmp_path):
    (reports := tmp_path / "reports").mkdir()
    (reports / "bad.json").write_text('{"status": "pass"}')
    result = run_kaidah(
        "check", projects, "--each", "--jobs", 2, "--select", "beam-flexure", cwd=tmp_path
    )
    assert (result.returncode, statuses(reports)) == (2, EXPECTED)
    assert result.stdout.split()[:2] == ["error", "bad"]


def test_reports_never_overwrite_projects(projects):
    result = run_kaidah("check", projects, "--each", "-o", projects)
    assert (result.returncode, "a folder of their own" in result.stderr) == (2, True)


def test_a_cluster_finishes_with_a_worker_killed_midway(projects, tmp_path, monkeypatch):
    distributed = pytest.importorskip("distributed")
    monkeypatch.setenv("PYTHONPATH", environment()["PYTHONPATH"])
    for number in range(100):
        (projects / f"more-{number}.json").write_text(design(10 if number % 2 else 900))
    found = batch.find_projects([projects], tmp_path / "reports")
    work = batch.Work(CheckOptions("beam-flexure"), (), bundled_rulebook().specs.sha256)
    local = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "worker_dashboard_address": "127.0.0.1:0",
    }
    with distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
        **local,
    ) as cluster:
        results = {}
        for project, result in on_a_cluster(found, work, cluster.scheduler_address):
            results[project.name] = result.status
            if len(results) == 5:
                os.kill(cluster.workers[0].pid, signal.SIGKILL)
    assert results == {
        **{name.split(".")[0]: status for name, status in EXPECTED.items()},
        **{f"more-{number}": "pass" if number % 2 else "fail" for number in range(100)},
    }


def test_the_command_runs_on_a_scheduler(projects, tmp_path):
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        n_workers=1,
        processes=False,
        protocol="tcp://",
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
    ) as cluster:
        options = ["--scheduler", cluster.scheduler_address, "--select", "beam-flexure"]
        result = run_kaidah("check", projects, "--each", *options, cwd=tmp_path)
    assert (result.returncode, statuses(tmp_path / "reports")) == (2, EXPECTED)
    assert "100%" in result.stderr


def test_a_write_that_fails_midway_leaves_the_earlier_report_whole(tmp_path):
    def fill_the_disk():
        yield b"a later"
        raise OSError(errno.ENOSPC, "No space left")

    (report := tmp_path / "report.json").write_text("earlier")
    with pytest.raises(InputError, match="No space left"):
        save_atomically(report, fill_the_disk())
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {report.name: "earlier"}


@pytest.fixture
def empty_cluster():
    distributed = pytest.importorskip("distributed")
    local = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=0, processes=False, **local) as cluster:
        yield cluster


def test_a_cluster_with_no_worker_is_given_up(projects, empty_cluster, tmp_path):
    options = "--each", "--scheduler", empty_cluster.scheduler_address
    result = run_kaidah("check", projects, *options, cwd=tmp_path, KAIDAH_MAX_WORKER_WAIT_SECONDS=1)
    assert result.returncode == 2
    assert "The cluster has no worker. Waiting up to 1 seconds" in result.stderr
    assert "no worker came within 1 seconds" in result.stderr


def test_a_worker_with_another_kaidah_gives_no_verdict(projects, empty_cluster, monkeypatch):
    empty_cluster.scale(1)
    monkeypatch.setattr("kaidah.__version__", "0.0.9")
    found = batch.find_projects([projects / "good.json"], projects / "reports")
    work = batch.Work(CheckOptions(), (), bundled_rulebook().specs.sha256)
    ((_, result),) = on_a_cluster(found, work, empty_cluster.scheduler_address)
    assert (result.status, b"this worker has Kaidah 0.0.9" in result.data) == ("error", True)
