"""What is done for speed gives the same answer as the plain way."""

import gc
import json
import shutil
from contextlib import ExitStack, contextmanager
from unittest.mock import patch

import numpy as np
import orjson
import pytest
from fastapi.testclient import TestClient
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import kaidah
from helpers.mutated_documents import case_documents, places_in, unshared, whole_documents
from helpers.support import check_in, element_in
from kaidah.api import create_app
from kaidah.basics.collector import collector_paused
from kaidah.checking.rulebook import BUNDLED_RULES, bundled_rulebook
from kaidah.engine import spans
from kaidah.engine.files.spec_cache import cached_specs
from kaidah.engine.groups import Groups, distinct_rows
from kaidah.engine.solver import Solver
from kaidah.engine.table_scope import Run
from kaidah.readers.importing import Source
from kaidah.readers.rows_on_demand import IrregularError
from kaidah.workflow import CheckOptions, check_sources
from tower import another, one_beam, one_column, one_steel_member, tower


def answer(work):
    try:
        return work()
    except kaidah.InputError as error:
        return [fault.path for fault in error.errors]


def quickly(body, **options):
    sources, how = [Source("", body)], CheckOptions(**options)
    return answer(lambda: check_sources(sources, how, bundled_rulebook()).data)


@contextmanager
def as_if_long():
    """What is done only for many rows or elements is then done for any number."""
    limits = "engine.spans._FEW engine.spans._MANY engine.verdicts._LONG engine.facts._LONG"
    limits += " engine.solver._FEW_ROWS forces.rows._LONG"
    limits += " checking.element_checks._FEW checking.element_reports._FEW"
    with ExitStack() as stack:
        for limit in limits.split():
            stack.enter_context(patch(f"kaidah.{limit}", 1))
        yield


def plainly(document, **options):
    """From a whole document, afresh, with no runs of rows, and every ratio taken as an interval."""
    with (
        patch.object(Run, "recall"),
        patch("kaidah.engine.groups._is_sorted", lambda _: False),
        patch("kaidah.engine.outcomes._ordinary", lambda *_: None),
    ):
        return answer(lambda: orjson.dumps(kaidah.check(document, **options)))


def edit(document, dice):
    """What a designer does between two saves: a figure changes, or something goes or comes back."""
    holder, key = dice.choice([*places_in(document)] or [({"id": ""}, "id")])
    value = holder[key]
    if isinstance(value, bool):
        holder[key] = not value
    elif isinstance(value, int | float) and dice.random() < 0.7:
        holder[key] = round(value * dice.choice([0, -1, 0.5, 0.9, 1.1, 3]), 3)
    elif key == "frame":
        holder[key] = dice.choice(["special", "intermediate", "ordinary", "gravity"])
    elif key not in ("id", "type"):
        del holder[key]


@pytest.mark.parametrize("kind", ["member", "any"])
@settings(max_examples=50, deadline=None, derandomize=True, suppress_health_check=[*HealthCheck])
@given(st.randoms(use_true_random=True), st.sampled_from(["en", "id"]))
def test_a_report_does_not_depend_on_what_was_checked_before(kind, dice, lang):
    members = [one_beam(), one_column(), one_steel_member()]
    sound = dice.choice(members if kind == "member" else [*whole_documents(), *case_documents()])
    options = {"lang": lang, "detail": dice.choice(["summary", "checks", "checks", "full"])}
    if len(sound.get("members") or ()) > 12:
        options["detail"] = "checks"
    document = unshared(dict(sound))
    for _ in range(5):
        reply = quickly(orjson.dumps(document), **options)
        assert reply == plainly(document, **options)
        is_refused = isinstance(reply, list)
        document = unshared(dict(sound)) if is_refused or dice.random() < 0.2 else document
        for _ in range(dice.randint(1, 3)):
            edit(document, dice)


@pytest.mark.parametrize("kind", ["member", "any"])
@settings(max_examples=40, deadline=None, derandomize=True, suppress_health_check=[*HealthCheck])
@given(st.randoms(use_true_random=True))
def test_a_report_does_not_depend_on_whether_its_tables_count_as_long(kind, dice):
    members = [one_beam(), one_column(), one_steel_member(), tower(0.001)]
    sound = dice.choice(members if kind == "member" else [*whole_documents(), *case_documents()])
    document = unshared(dict(sound))
    for _ in range(dice.randint(0, 3)):
        edit(document, dice)
    with as_if_long(), patch("kaidah.checking.evaluation._likeness", return_value=[]):
        reply = quickly(orjson.dumps(document))
    assert reply == plainly(document)


def test_a_long_series_of_calls_outlasts_the_sweeping_of_stale_values():
    beam = one_beam()
    for number in range(40):
        document = another(beam, number, new_section=number % 7 == 0)
        document["frame"] = "ordinary" if number % 11 == 5 else "special"
        assert quickly(orjson.dumps(document)) == plainly(document)


@pytest.mark.parametrize("document", [one_beam(), one_column(), one_steel_member(), tower(0.01)])
def test_a_check_leaves_nothing_for_the_cycle_collector(document):
    body = orjson.dumps(document)
    quickly(body)
    gc.collect()
    with collector_paused():
        quickly(body)
        assert gc.collect() == 0


@given(st.lists(st.tuples(st.integers(0, 3), st.integers(-2, 2))), st.booleans())
def test_groups_reduce_as_a_loop_does(rows, in_order):
    rows = sorted(rows, key=lambda row: row[0]) if in_order else rows
    of_row, values = np.array(rows, np.intp).reshape(-1, 2).T
    groups = Groups(of_row, 4)
    own = [[n for n, (group, _) in enumerate(rows) if group == each] for each in range(4)]
    greatest = spans.spread(groups.extreme(np.maximum, values * 1.0, -9), 4)
    assert greatest.tolist() == [max(values[each], default=-9) for each in own]
    assert spans.spread(groups.any(values > 0), 4).tolist() == [any(values[n] > 0) for n in own]
    first = [max(each, key=values.__getitem__, default=-1) for each in own]
    assert groups.first_greatest(values * 1.0).tolist() == first
    assert groups.of_row.tolist() == of_row.tolist()


@pytest.mark.parametrize("pair", [(np.inf, -0.0), (np.nan, 2.5), (True, False), (3, -1)])
@pytest.mark.parametrize("sizes", [(1, 1), (1, 5000), (5000, 1), (5000, 5000)])
def test_choosing_among_many_rows_is_numpys_where(pair, sizes):
    flags = np.random.default_rng(1).random(5000) < 0.5
    a, b = map(np.full, sizes, pair)
    assert spans.choose(flags, a, b).tobytes() == np.where(flags, a, b).tobytes()


def test_a_large_designs_trials_give_what_fresh_ones_do():
    document = tower(0.02)
    del document["frame"]  # so that its answer is supposed, in one more run
    for beam in document["members"][:20]:
        beam["forces"] = [row for row in beam["forces"] if row["at"] != "midspan"]
    with patch("kaidah.engine.verdicts._LONG", 1000):  # so that its values are let go too
        reply = quickly(orjson.dumps(document))
    assert reply == plainly(document)


def test_a_members_next_call_takes_over_what_its_section_decides():
    def solves(number):
        with patch("kaidah.engine.solver.Solver._solve", autospec=True, side_effect=solve) as spy:
            quickly(orjson.dumps(another(beam, number)))
        return spy.call_count

    beam, solve = one_beam(), Solver._solve
    beam["sections"]["B0"] |= {"b": 437, "h": 655, "fc": 31.7}
    assert solves(1) > 3 * solves(2)


ROWS = '[{"case": "U", "at": "left", "Mux": -90.5, "Vuy": 80}]'


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("", ""),
        ('"Vuy": 80', '"Vuy": 80, "Vuy": 8'),
        ('"U"', '"U]"'),
        ('"U"', "5.10"),
        ('"U"', '"\\"forces\\": [{"'),
        ('"Vuy": 80', '"Vuy": [80]'),
        ('"Vuy": 80', '"Vuy": NaN'),
        ("80}]", "80},]"),
        ('"forces": [', '"forces": [{"Mux": 1}], "forces": ['),
        ('"forces": [', '"claims": {"forces": [{"Mux": 1}]}, "forces": ['),
        ('"name": "Tower"', '"units": {"decimal": ","}, "name": "Tower"'),
        ("-90.5", "-90.500"),
    ],
)
def test_rows_left_as_text_are_read_as_those_of_a_file_are(old, new):
    document = one_beam()
    document["members"][0]["forces"] = "ROWS"
    document["members"] += [document["members"][0] | {"id": "B-1"}]
    body = json.dumps(document).replace('"ROWS"', ROWS).replace(old, new, 1).encode()
    with patch("kaidah.workflow.RowsOnDemand", side_effect=IrregularError):
        whole = quickly(body)
    assert quickly(body) == whole


def test_a_member_whose_peak_is_unbounded_does_not_hide_anothers():
    rows = [{"at": "left", "Mux": 0, "Vuy": 400}, {"at": "right", "Mux": 0, "Vuy": -400}]
    beam = {"id": "long", "section": "S0", "role": "beam", "length": 9000, "forces": rows}
    document = one_steel_member() | {"members": [beam]}
    alone = element_in(kaidah.check(document), "long")
    document["members"] += [{"id": "bare", "section": "S0", "role": "beam", "forces": rows}]
    assert alone["status"] == "incomplete"
    assert element_in(kaidah.check(document), "long")["checks"] == alone["checks"]


@pytest.mark.parametrize("detail", ["summary", "checks"])
def test_shared_checks_encode_as_the_plain_report_does(detail):
    document = tower(0.03)
    for member in document["members"][::2]:  # so that equal verdicts name different paths
        del member["length"]
        member["guid"] = "[\0]"  # the mark at which the report's text is cut
        member.pop("clear_span", None)
    body = Source("", orjson.dumps(document))
    reply = check_sources([body], CheckOptions(detail=detail), bundled_rulebook())
    assert reply.data == orjson.dumps(kaidah.check(document, detail=detail))


def test_a_reply_that_is_sent_in_pieces_is_the_plain_report():
    document = tower(0.03)
    with TestClient(create_app()) as http:
        plain = {"Accept-Encoding": "identity"}
        reply = http.post("/v1/check", content=orjson.dumps(document), headers=plain)
    assert int(reply.headers["Content-Length"]) == len(reply.content) > 2 << 20
    assert reply.content == plainly(document)


def test_distinct_rows_rebuild_their_columns():
    columns = np.random.default_rng(1).choice([0, 1, 2.5, np.nan, np.inf], (3, 2000))
    first, kind = distinct_rows(*columns)
    assert len(first) == 5**3
    assert first.tolist() == [kind.tolist().index(each) for each in range(len(first))]
    assert first.tolist() == sorted(first)
    np.testing.assert_array_equal(columns[:, first[kind]], columns)


def test_a_remembered_solve_is_not_used_for_a_weaker_section():
    def capacity(**changes):
        document = one_beam()
        document["sections"]["B0"] |= changes
        return check_in(kaidah.check(document), "B-0", "beam-flexure")["capacity"]

    assert capacity(fy=280) < capacity(fc=25) < capacity()


def test_true_is_not_taken_for_the_station_of_the_member_before():
    document = tower(0.001)
    for member, at in zip(document["members"], (1, True), strict=False):
        member["forces"] = [{"at": at, "Mux": 1, "Vuy": 1}]
    with pytest.raises(kaidah.InputError, match=r"members\[1\].forces\[0\].at"):
        kaidah.check(document)


def test_the_rule_cache_follows_an_edit_and_survives_damage(tmp_path):
    folder, cache = tmp_path / "rules", tmp_path / "cache"
    folder.mkdir()
    standards = shutil.copy(BUNDLED_RULES / "standards.yaml", folder / "standards.yaml")

    def title():
        return cached_specs(folder, cache).catalogue.standards["SNI 8460"].title.en

    assert title() == "Geotechnical design"
    assert cache.exists() and title() == "Geotechnical design"
    standards.write_bytes(standards.read_bytes().replace(b"Geotechnical", b"GEOTECHNICAL"))
    assert title() == "GEOTECHNICAL design"
    cache.write_bytes(cache.read_bytes().replace(b"GEOTECHNICAL", b"geotechnical"))
    assert title() == "GEOTECHNICAL design"
