"""Reports on each element of one type."""

from typing import Any

import numpy as np

from kaidah.basics.language import Text
from kaidah.basics.units import UnitSystem
from kaidah.checking.remarks import assumptions_of
from kaidah.checking.tally import Tally, status_of
from kaidah.engine import spans
from kaidah.engine.nodes import Definition
from kaidah.engine.steps import plain
from kaidah.engine.table_scope import TableScope
from kaidah.engine.verdicts import location_level
from kaidah.report.checks import CheckWriter
from kaidah.report.schema import Check, ElementReport, Plain
from kaidah.report.steps import shown

NOTHING_CHECKED = Text("Nothing was checked.", "Tidak ada yang diperiksa.")
_FEW = 8


def _reported(
    scope: TableScope, definition: Definition, units: UnitSystem
) -> tuple[str, list[int], list[Plain]]:
    """A quantity's level, and the element and the value of each row there."""
    spec, node, own = definition.spec, definition.node, scope.element.level
    level = scope.element.join(node.level, own) or own
    if level != own and level != location_level(scope, level):
        raise spec.origin.error(f"'{spec.name}' varies by {level}, so it cannot be reported")
    value, _, why = spans.parts(scope.value(definition))
    distinct = np.where(why == 0, value, 0) if spans.some(why) else value
    codes = np.arange(len(distinct))
    if len(distinct) > _FEW:
        distinct, codes = np.unique(distinct, return_inverse=True)
    texts = [shown(plain(distinct, node.kind, n), spec, units) for n in range(len(distinct))]
    lifted = scope.lift(np.where(why == 0, codes, -1), node.level, level)
    codes = spans.spread(spans.surely(lifted), scope.size(level))
    return level, scope.index(own, level).tolist(), np.array([*texts, None], object)[codes].tolist()


class ElementWriter:
    def __init__(self, tally: Tally, writer: CheckWriter) -> None:
        self.tally, self.scope, self.writer = tally, tally.scope, writer

    def values(self) -> list[dict[str, Plain]]:
        """The quantities marked `report`. One that varies by location gets its name as a suffix."""
        scope = self.scope
        found: list[dict[str, Plain]] = [{} for _ in scope.table.ids]
        for definition in scope.program.reported:
            level, elements, values = scope.once(_reported, definition, self.writer.units)
            keys = [definition.name] * len(values)
            if level != scope.element.level and (places := scope.table.levels[level].locations):
                names = [f"{definition.name}_{place}" for place in places.labels]
                keys = [names[code] for code in places.codes.tolist()]
            for element, key, value in zip(elements, keys, values, strict=True):
                if value is not None:
                    found[element][key] = value
        return found

    def reports(self, checks: list[list[Check]]) -> list[ElementReport]:
        table, kind = self.scope.table, self.scope.element.report_as
        counts = self.tally.counts.tolist()
        ratios, governing = self.tally.governing()
        utilisations, utilised_by = self.tally.utilisation()
        values = self.values()
        assumptions = assumptions_of(self.scope, self.writer.units, self.writer.lang)
        reports: list[Any] = []
        for row, name in enumerate(table.ids):
            report: dict[str, Any] = {
                "id": name,
                "type": kind,
                **(table.echoes[row] if table.echoes else {}),
            }
            report |= {
                "status": status_of(counts[row]),
                "ratio": ratios[row],
                "governing": governing[row],
                "utilisation": utilisations[row],
                "utilised_by": utilised_by[row],
            }
            if governing[row] is None:
                report["message"] = NOTHING_CHECKED.say(self.writer.lang)
            report |= {
                "assumptions": assumptions[row],
                "values": values[row],
                "checks": checks[row],
            }
            reports.append(report)
        return reports
