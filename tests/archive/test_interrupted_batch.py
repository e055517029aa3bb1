"""A batch never deletes a good result for a fault that is not that project's."""

import json
import os
from concurrent.futures import BrokenExecutor, Executor, Future
from functools import partial
from pathlib import Path

import pytest

import dictamen
from dictamen.archive import batch as batches
from dictamen.archive.jobs import run_jobs
from packs_for_tests import project, write_pack


@pytest.fixture
def done_once(tmp_path):
    """Three projects with their results. Gives what runs the batch again."""
    pack = write_pack(tmp_path / "pack", {"check": {"long": {"require": "L >= 100"}}})
    files = [tmp_path / f"{name}.json" for name in "abc"]
    for file in files:
        file.write_text(json.dumps(project({"length": 200})), "utf-8")
    again = partial(dictamen.batch, files, pack, tmp_path / "out")
    again()
    return again


def results(tmp_path):
    return sorted(path.name[0] for path in (tmp_path / "out").glob("*.result.json"))


class DeadPool(Executor):
    """Its worker dies on the first job, and it takes no more."""

    is_broken = False

    def submit(self, *job):
        if self.is_broken:
            raise BrokenExecutor
        self.is_broken, future = True, Future()
        future.set_exception(BrokenExecutor())
        return future


def test_a_dead_worker_deletes_nothing(done_once, tmp_path):
    filed = done_once(executor=DeadPool())
    assert [filing.stopped for filing in filed] == [True] * 3
    assert results(tmp_path) == ["a", "b", "c"]
    assert (tmp_path / "out/summary.csv").read_text("utf-8-sig").count("Interrupted") == 3


def test_the_rest_are_done_after_a_job_kills_its_worker():
    jobs = [(Path(str(number)), partial(abs, -number)) for number in range(1, 14)]
    jobs[1] = (Path("2"), partial(os._exit, 9))
    outcomes = run_jobs(jobs, None, None, workers=2)
    assert [done.value for done in outcomes] == [1, None, *range(3, 14)]
    assert [done.file.name for done in outcomes if done.stopped] == ["2"]


def test_a_file_out_of_reach_keeps_its_result_and_a_damaged_one_does_not(done_once, tmp_path):
    (tmp_path / "a.json").unlink()
    (tmp_path / "b.json").write_text("{", "utf-8")
    assert [filing.stopped for filing in done_once()] == [True, False, False]
    assert results(tmp_path) == ["a", "c"]


def test_lack_of_memory_deletes_only_the_result_of_another_design(done_once, tmp_path, monkeypatch):
    def exhausted(*arguments, **named):
        raise MemoryError

    (tmp_path / "b.json").write_text(json.dumps(project({"length": 50})), "utf-8")
    monkeypatch.setattr(batches, "evaluate_building", exhausted)
    assert [filing.stopped for filing in done_once(strict=True)] == [True] * 3
    assert results(tmp_path) == ["a", "c"]
