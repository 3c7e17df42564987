"""What a sign-off can take on, and how scope and sign-offs are shown and gated."""

from io import BytesIO

import openpyxl
import orjson
import pypdf
import pytest

import kaidah
from helpers.documents import beam_document
from helpers.support import check_in
from kaidah.checking.evaluation import Evaluation
from kaidah.checking.rulebook import as_rulebook
from kaidah.cli.table import table_lines
from kaidah_client.gate import decide, read_policy

RULES = """\
standard: Office
element: rc_beam
rules:
  look: {title: Look, clause: "1", review: Look at it.}
  beyond: {title: Beyond, clause: "2", when: h > 550, uncovered: It is too deep.}
  joint:
    {title: Joint, clause: "3", require: h < 550, owed: {give: joints, say: Give., elsewhere: true}}
  force: {title: Force, clause: "4", require: h < 700, owed: {give: .forces, say: Give it.}}
  narrow: {title: Narrow, clause: "5", require: b <= 400}
  long: {title: Long, clause: "6", when: h > 650, require: length <= 9000}
"""
WHO = {"by": "The designer", "reason": "Sheet 12"}


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    (folder / "own.yaml").write_text(RULES, "utf-8")
    return as_rulebook(folder)


def signed(*names, section=None, **keys):
    return beam_document(section=section, signoffs=[{"rule": n, **WHO, **keys} for n in names])


@pytest.mark.parametrize("detail", ["checks", "full"])
def test_what_is_out_of_scope_or_checked_elsewhere_becomes_review(rules, detail):
    assert kaidah.check(beam_document(), rules=rules)["status"] == "incomplete"
    report = kaidah.check(signed("look", "beyond", "joint"), rules=rules, detail=detail)
    assert report["status"] == "pass"
    for rule in ("look", "beyond", "joint"):
        check = check_in(report, "B", rule)
        assert (check["status"], check["signed"]) == ("review", WHO)
    assert check_in(report, "B", "beyond")["message"] == "It is too deep."
    was = {each["rule"]: each["was"] for each in report["signoffs"]}
    assert was == {"look": "review", "beyond": "incomplete", "joint": "incomplete"}


@pytest.mark.parametrize(
    ("rule", "section", "status"),
    [
        ("narrow", {"b": 450}, "fail"),
        ("force", {"h": 750}, "incomplete"),
        ("long", {"h": 750}, "incomplete"),
        ("beam-flexure", {"midspan": {}}, "incomplete"),
    ],
)
def test_a_failure_or_a_missing_input_cannot_be_signed_off(rules, rule, section, status):
    report = kaidah.check(signed(rule, section=section), rules=rules)
    check = check_in(report, "B", rule)
    assert (check["status"], check.get("signed"), report["signoffs"]) == (status, None, [])
    assert any("signoffs[0] matches nothing" in each for each in report["warnings"])


def test_a_sign_off_takes_only_the_elements_that_it_names(rules):
    document = signed("beyond", elements=["B7", "B999"])
    document["members"] = [document["members"][0] | {"id": f"B{n}"} for n in range(30)]
    report = orjson.loads(b"".join(Evaluation(document, rules).report_json("checks", "en")[1]))
    assert check_in(report, "B7", "beyond")["signed"] == WHO
    assert check_in(report, "B8", "beyond")["status"] == "incomplete"
    assert [each["elements"] for each in report["signoffs"]] == [["B7"]]
    assert any("matches nothing on B999" in each for each in report["warnings"])


def test_scope_counts_what_was_checked_and_lists_what_was_not_given():
    assert kaidah.check(beam_document(), detail="summary")["scope"] == {
        "checked": {"rc_beam": 1},
        "not_given": ["joints", "slabs", "foundations", "connections", "building"],
    }


def _text_of(document, form, rules):
    if form == "text":
        return "\n".join(table_lines(kaidah.check(document, rules=rules), "en", True))
    data = kaidah.check(document, rules=rules, format=form, detail="summary")
    if form == "pdf":
        return " ".join(
            " ".join(p.extract_text().split()) for p in pypdf.PdfReader(BytesIO(data)).pages
        )
    if form == "xlsx":
        return str(list(openpyxl.load_workbook(BytesIO(data)).worksheets[0].values))
    return data.decode()


@pytest.mark.parametrize("form", ["text", "html", "pdf", "xlsx", "junit"])
def test_every_format_shows_scope_and_sign_offs(rules, form):
    text = _text_of(signed("beyond", "joint"), form, rules)
    for said in ("Concrete beam (1)", "foundations", "The designer", "Sheet 12"):
        assert said in text


@pytest.mark.parametrize(
    ("policy", "decision"),
    [("{}", "escalate"), ("signed: accept", "accept"), ("signed: block", "block")],
)
def test_the_gate_escalates_a_signed_incomplete_unless_told(rules, policy, decision):
    report = kaidah.check(signed("beyond", "joint"), rules=rules)
    assert decide(report, read_policy(policy))["decision"] == decision


def test_the_gate_takes_a_signed_review_item_and_weighs_warnings_as_told(rules):
    report = kaidah.check(signed("look", "no-such-rule", section={"h": 500}), rules=rules)
    assert decide(report, read_policy("{}"))["decision"] == "accept"
    findings = decide(report, read_policy("warnings: block"))["findings"]
    assert {(each["action"], each["rule"]) for each in findings} == {("block", "warnings")}


def test_the_gate_still_reads_a_report_without_scope_or_sign_offs():
    report = kaidah.check(beam_document())
    del report["scope"], report["signoffs"]
    assert decide(report, read_policy("{}"))["decision"] == "accept"
