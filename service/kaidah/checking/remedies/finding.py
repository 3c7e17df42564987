"""Looks for a change that clears each failing section, and words what it finds."""

import json
from typing import Any

from kaidah.basics.language import Language, Text
from kaidah.basics.limits import limits_in_force
from kaidah.checking.evaluation import Evaluation
from kaidah.checking.remedies.search import Search
from kaidah.checking.remedies.subjects import Subject, members_by_section, search_together
from kaidah.checking.remedies.trials import Trials
from kaidah.elements.knobs import value_at
from kaidah.elements.registry import knobs_by_type
from kaidah.engine.outcomes import FAIL
from kaidah.report.schema import Alteration, Remedy
from kaidah.report.wording import ratio_text

_NONE_FOUND = Text(
    "No change of bars, spacing, size or profile that was tried clears this section.",
    "Tidak ada perubahan tulangan, spasi, ukuran, atau profil yang dicoba yang membuat penampang "
    "ini memenuhi.",
)
_OUTCOMES = {
    True: Text(
        "Every member of the section then passes, at {} at most.",
        "Semua komponen berpenampang ini lalu memenuhi, dengan rasio paling besar {}.",
    ),
    False: Text(
        "No member of the section then fails (ratio {}), but some are still incomplete.",
        "Tidak ada lagi komponen berpenampang ini yang gagal (rasio {}), tetapi sebagian datanya "
        "belum lengkap.",
    ),
}
_JOINTS = Text("These joints still fail: {}.", "Joint berikut tetap gagal: {}.")
_CONSTANT = Text(
    "Forces are held constant, so analyse the changed structure again.",
    "Gaya dianggap tetap, sehingga struktur yang diubah perlu dianalisis ulang.",
)
_NOT_ALL = Text(
    "Remedies were sought for {} of {} failing sections, the worst first. Name a member of any "
    "other with `only`.",
    "Usulan perbaikan dicari untuk {} dari {} penampang yang gagal, mulai dari yang terburuk. "
    "Sebut komponen dari penampang lain dengan `only`.",
)


def _failing(evaluation: Evaluation) -> dict[str, list[str]]:
    """By section, the worst first: the failing members that the report lists."""
    found = []
    for tally in evaluation.tallies:
        if tally.scope.element.name in knobs_by_type():
            asked = evaluation.listed(tally) & (tally.counts[:, FAIL] > 0)
            rows = zip(asked, tally.governing()[0], tally.scope.table.ids, strict=True)
            found += [(-(ratio or 0), name) for is_asked, ratio, name in rows if is_asked]
    sections: dict[str, list[str]] = {}
    for _, name in sorted(found):
        sections.setdefault(evaluation.design.by_id[name].section_path, []).append(name)
    return sections


def _said(value: Any) -> str:
    return value or "-" if isinstance(value, str | None) else json.dumps(value, ensure_ascii=False)


def _remedy(subject: Subject, name: str, trials: Trials, lang: Language) -> Remedy:
    if subject.found is None or not any(subject.found[0]):
        return {"found": False, "message": _NONE_FOUND.say(lang), "changes": []}
    steps, result = subject.found
    section, (status, ratio) = subject.changed(steps), result.members[name]
    changes: list[Alteration] = [
        {
            "key": ".".join(key),
            "before": value_at(subject.raw, key),
            "after": value_at(section, key),
        }
        for key in subject.values(steps)
    ]
    listed = "; ".join(f"{c['key']} {_said(c['before'])} → {_said(c['after'])}" for c in changes)
    own = (trials.document.joints[number].id for number in trials.joints_of[name])
    joints = {joint: result.joints[joint] for joint in own}
    failing = ", ".join(joint for joint, verdict in joints.items() if verdict == "fail")
    worst = max((ratio or 0 for _, ratio in result.members.values()), default=0)
    is_whole = all(verdict == "pass" for verdict, _ in result.members.values())
    sentences = [
        f"{listed}.",
        _OUTCOMES[is_whole].say(lang).format(ratio_text(worst, lang)),
        failing and _JOINTS.say(lang).format(failing),
        _CONSTANT.say(lang),
    ]
    return {
        "found": True,
        "message": " ".join(filter(None, sentences)),
        "changes": changes,
        "members": sorted(subject.members),
        "section": section,
        "status": status,
        "ratio": ratio,
        "joints": joints,
    }


def find_remedies(evaluation: Evaluation, lang: Language) -> dict[str, Remedy]:
    """By member id. One change clears every rule, whatever was selected, on all of a section."""
    failing, most, trials = _failing(evaluation), limits_in_force().remedies, Trials(evaluation)
    if len(failing) > most:
        evaluation.design.warn(Text(*(each.format(most, len(failing)) for each in _NOT_ALL)))
    everyone, subjects = members_by_section(evaluation), {}
    for path, names in list(failing.items())[:most]:
        section = evaluation.design.by_id[names[0]].section
        search = Search(list(knobs_by_type()[section.type](section)))
        subjects[path] = Subject(
            evaluation, trials, [*dict.fromkeys(names + everyone[path])], search
        )
    search_together(list(subjects.values()), trials)
    return {
        name: _remedy(subject, name, trials, lang)
        for path, subject in subjects.items()
        for name in failing[path]
    }
