"""Evidence marks name their sources, and a filled audit workbook confirms rules."""

import datetime
import shutil
from unittest.mock import patch

import openpyxl
import pytest
from fastapi.testclient import TestClient

import kaidah
from kaidah.api import create_app
from kaidah.basics.errors import RuleError
from kaidah.checking.confirmations import read_audits
from kaidah.checking.evaluation import Evaluation
from kaidah.checking.rulebook import BUNDLED_RULES, Rulebook, bundled_rulebook
from kaidah.cli import main
from kaidah.engine.files.loader import load_specs
from kaidah.writers.audit import audit_workbook
from kaidah.writers.formats import write_report

SOURCES = """
sources:
  notes: {title: Lecture notes, url: "https://example.org/notes", kind: textbook}
  digest: {title: A digest, url: "https://example.org/digest", kind: machine-written}
  later: {title: A later code, url: "https://example.org/aci", kind: verbatim, edition: ACI 318-19}
"""
OFFICE = """
standard: SNI 2847
element: rc_beam
quantities:
  office_width: {title: Least width, unit: mm, value: WIDTH}
  office_limit: {title: Limit, unit: mm, value: office_width + 0}
rules:
  office-width: {title: TITLE, clause: "99.1", evidence: MARK, unit: mm, require: b >= office_limit}
"""
BEAM = {
    "members": [{"id": "B1", "section": {"type": "rc_beam", "b": 300, "h": 500, "fc": 25}}],
}


def office(folder, mark="own", width=250, title="Width", more=""):
    text = OFFICE.replace("MARK", mark).replace("WIDTH", str(width)).replace("TITLE", title)
    (folder / "office.yaml").write_text(text + SOURCES + more)
    return folder


def rule_of(specs, name="office-width"):
    return next(s for s in specs.rules if s.name == name and s.edition.year == "2019")


def audited(folder, lang="en", **cells):
    rulebook = Rulebook(load_specs([BUNDLED_RULES, folder]))
    path = folder / "audit.xlsx"
    path.write_bytes(audit_workbook(rulebook, [rule_of(rulebook.specs)], lang))
    book = openpyxl.load_workbook(path)
    columns = {cell.value: cell.column for cell in book.active[2]}
    for heading, value in cells.items():
        book.active.cell(3, columns[heading]).value = value
    book.save(path)
    return folder


def verdict(rulebook):
    report = kaidah.check(BEAM, rules=rulebook, select="office-width")
    return report, report["elements"][0]["checks"][0]


def test_every_bundled_mark_above_recalled_has_a_source_that_people_wrote():
    specs = bundled_rulebook().specs
    for spec in (*specs.rules, *specs.values):
        assert not spec.confirmations
        if spec.evidence_level not in ("recalled", "own"):
            assert {each.kind for each in spec.sources} - {"machine-written"}, spec.name


def test_the_bundled_rules_do_not_load_with_a_bare_mark(tmp_path):
    rules = shutil.copytree(BUNDLED_RULES, tmp_path / "rules")
    with pytest.raises(RuleError, match=r"office.yaml:8: the mark `parent` needs a source"):
        load_specs([office(rules, "parent")])


def test_an_offices_bare_mark_still_loads(tmp_path):
    specs = load_specs([BUNDLED_RULES, office(tmp_path, "quoted")])
    assert (rule_of(specs).evidence_level, rule_of(specs).sources) == ("quoted", ())


@pytest.mark.parametrize(
    ("mark", "error"),
    [
        ("cited digest", "not machine-written"),
        ("quoted notes", "a verbatim copy"),
        ("quoted later", "a verbatim copy"),
        ("parent notes", "which `edition`"),
        ("cited note", "unknown source 'note'; did you mean 'notes'"),
        ("confirmed notes", "evidence is one of"),
    ],
)
def test_a_source_must_bear_its_level(tmp_path, mark, error):
    with pytest.raises(RuleError, match=error):
        load_specs([BUNDLED_RULES, office(tmp_path, mark)])


def test_a_parent_mark_says_when_another_edition_was_seen(tmp_path):
    note = rule_of(load_specs([BUNDLED_RULES, office(tmp_path, "parent later")])).evidence.note
    assert note.en == "Seen for ACI 318-19; this standard adopts ACI 318-14."


def test_clause_routes_and_reports_give_the_sources():
    rule = TestClient(create_app()).get("/v1/clauses/sni1729-2020/H1.1").json()["rules"][0]
    assert rule["sources"] and all(e.keys() == {"title", "url", "kind"} for e in rule["sources"])
    section = {"type": "steel", "shape": "WF 400x200x8x13", "grade": "BJ 37"}
    member = {"id": "S1", "section": section, "length": 3000, "forces": [{"Pu": 90, "Mux": 40}]}
    listed = kaidah.check({"members": [member]}, select="steel-interaction")["sources"]
    assert all(each in listed for each in rule["sources"])


def test_an_agreement_confirms_a_rule_until_what_it_uses_changes(tmp_path):
    day = datetime.date(2026, 3, 2)
    audited(office(tmp_path), Finding="Agree", Page=212, Name="Reviewer A", Date=day)
    rulebook = Rulebook.load(office(tmp_path, title="Reworded"))
    report, check = verdict(rulebook)
    assert check["evidence"] == "confirmed"
    assert check["confirmations"] == [
        {"finding": "agree", "by": "Reviewer A", "date": "2026-03-02", "page": "212", "remark": ""}
    ]
    assert report["provenance"]["rules_sha256"] != load_specs([BUNDLED_RULES, tmp_path]).sha256
    evaluation = Evaluation(BEAM, rulebook, "office-width")
    assert b"Reviewer A" in write_report(evaluation, "html", "checks", "id").data

    report, check = verdict(Rulebook.load(office(tmp_path, width=200)))
    assert check["evidence"] == "own" and "confirmations" not in check
    assert any("office-width" in each and "void" in each for each in report["warnings"])


def test_a_difference_is_shown_on_a_passing_verdict_and_outlives_a_change(tmp_path):
    cells = {"Temuan": "berbeda", "Nama": "Reviewer B", "Tanggal": "2/3/2026", "Keterangan": "350"}
    audited(office(tmp_path), "id", **cells)
    report, check = verdict(Rulebook.load(office(tmp_path, width=200)))
    said = "This rule differs from the standard, according to Reviewer B (2/3/2026). 350"
    assert (check["status"], check["evidence"], check["message"]) == ("pass", "own", said)
    assert f"office-width: {said}" in report["warnings"]


@pytest.mark.parametrize(
    ("cells", "error"),
    [
        ({"Finding": "agree", "Date": "today"}, "row 3: a finding needs a name and a date"),
        ({"Finding": "ok", "Name": "A", "Date": "today"}, "row 3: the finding is agree or differ"),
    ],
)
def test_a_half_filled_row_is_refused_by_its_place(tmp_path, cells, error):
    with pytest.raises(RuleError, match=error):
        read_audits(audited(office(tmp_path), **cells))


def test_the_command_writes_a_row_for_each_rule_and_overwrites_nothing(tmp_path):
    path = tmp_path / "audit.xlsx"
    for code in (0, 2):
        with pytest.raises(SystemExit) as stop:
            main(["rules", "audit", "sni2847-2013", "21.5.1", "-o", str(path)])
        assert stop.value.code == code
    headings, *rows = openpyxl.load_workbook(path).active.iter_rows(2, values_only=True)
    found = {row[headings.index("Rule")]: dict(zip(headings, row, strict=True)) for row in rows}
    width = found["special-beam-width"]
    assert width["Clause"] == "21.5.1.3" and "250" in width["Formula"]
    assert all(
        row["Statement"] and row["Worked case"] and not row["Finding"] for row in found.values()
    )


@pytest.mark.parametrize("failure", [OSError, type("PanicException", (BaseException,), {})])
def test_an_audit_that_cannot_be_read_is_named(tmp_path, failure):
    (tmp_path / "audit.xlsx").write_bytes(b"")
    with patch("python_calamine.CalamineWorkbook") as library:
        library.from_path.side_effect = failure
        entries, (warning,) = read_audits(tmp_path)
    assert not entries and warning.en.startswith("audit.xlsx in the rules folder cannot be read")
