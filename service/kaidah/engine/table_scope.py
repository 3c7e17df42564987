"""Evaluates expressions over the tables of a document."""

from collections.abc import Callable, Hashable
from functools import reduce
from operator import getitem
from typing import Any, TypeVar

import numpy as np

from kaidah.basics.language import Text
from kaidah.engine import groups, spans
from kaidah.engine.facts import Fact
from kaidah.engine.groups import Groups
from kaidah.engine.memory import Kept, Memory
from kaidah.engine.nodes import Aggregate, Definition, unknown_of
from kaidah.engine.program import Program
from kaidah.engine.scope import Linked, Reason, Reasons, Scope
from kaidah.engine.solver import ObjectStore
from kaidah.engine.spans import Array, Span, Value
from kaidah.engine.specs import BOOLEAN, NUMBER, OBJECT, InputSpec, Kind, LinkSpec, Owed
from kaidah.engine.table import NONE, UNKNOWN, Coded, Column, Table

T = TypeVar("T")
NO_ROWS = Text(
    "The document has no row of the kind that this check needs.",
    "Dokumen tidak memuat baris dari jenis yang diperlukan pemeriksaan ini.",
)
NOT_LINKED = Text(
    "A connected element is of a type that this check does not cover.",
    "Elemen yang terhubung berjenis di luar cakupan pemeriksaan ini.",
)
_EXTREMES = {"greatest": groups.greatest, "least": groups.least}
_SUMMARIES = {"total": groups.total, "any_of": groups.any_of, "all_of": groups.all_of}


class Run:
    """One document under one program. Tables are built when first needed."""

    def __init__(self, program: Program, build_table: Callable[[str], Table | None]) -> None:
        self.program, self._build_table, self.store = program, build_table, ObjectStore()
        self._scopes: dict[str, TableScope | None] = {}
        self.facts: dict[Fact, int] = {}  # each one's bit
        self.stale = 0  # the bits of facts that have changed since
        self.read = 0  # the facts that the value under way has read; between values, all of them
        self._stamps: dict[Fact, Any] = {}
        self._bits_taken = 0

    def scope(self, element: str) -> "TableScope | None":
        if element not in self._scopes:
            table = self._build_table(element)
            self._scopes[element] = TableScope(self, element, table) if table else None
        return self._scopes[element]

    @property
    def scopes(self) -> list["TableScope"]:
        return [scope for scope in self._scopes.values() if scope]

    def again(self) -> "Run":
        """The same tables, with nothing evaluated."""
        return Run(self.program, lambda name: getattr(self.scope(name), "table", None))

    def close(self) -> None:
        """Leaves no cycle of references, and nothing to evaluate."""
        del self._scopes, self._build_table

    def note(self, fact: Fact) -> None:
        if (bit := self.facts.get(fact)) is None:
            bit = self.facts[fact] = ~self._bits_taken & self._bits_taken + 1  # the lowest free
            self._bits_taken |= bit
        self.read |= bit

    def forget(self, fact: Fact) -> None:
        """All that read the fact will be worked out again."""
        self.stale |= self.facts.pop(fact, 0)
        self._stamps.pop(fact, None)

    def _stamp(self, fact: Fact) -> Any:
        try:
            scope = self._scopes.get(fact.element) or self.scope(fact.element)
            return fact.stamp(scope.table) if scope else object()
        except (LookupError, AttributeError):
            return object()  # which equals nothing

    def memory(self) -> Memory:
        for fact in self.facts.keys() - self._stamps.keys():
            self._stamps[fact] = self._stamp(fact)
        kept = {scope.element.name: scope.kept.copy() for scope in self.scopes}
        reasons = {scope.element.name: Reasons(scope._reasons) for scope in self.scopes}
        facts, stamps = self.facts.copy(), self._stamps.copy()
        return Memory(facts, stamps, self.stale, self.store.copy(), kept, reasons)

    def recall(self, memory: Memory) -> None:
        """Takes over what an earlier run worked out from facts that are the same here.

        It does so for the tables that are built by then.
        """
        changed = [fact for fact, old in memory.stamps.items() if self._stamp(fact) != old]
        read_by_builders = [fact for fact, bit in self.facts.items() if bit & self.read]
        self.facts, self._stamps, self.stale = dict(memory.facts), dict(memory.stamps), memory.stale
        self._bits_taken, self.read = sum(self.facts.values()) | self.stale, 0
        self.store = memory.store.copy()
        for fact in changed:
            self.forget(fact)
        for fact in read_by_builders:
            self.note(fact)
        for scope in self.scopes:
            name = scope.element.name
            scope.start_from(dict(memory.kept.get(name, ())), Reasons(memory.reasons.get(name)))


class TableScope(Scope):
    def __init__(self, run: Run, element: str, table: Table) -> None:
        super().__init__(run.program.element(element), run.store, Reasons())
        self.run, self.table = run, table
        self.start_from({}, self._reasons)

    def start_from(self, kept: dict[Hashable, Kept], reasons: Reasons) -> None:
        self.kept, self._reasons, self.store = kept, reasons, self.run.store
        self._explained: dict[Reason, dict[int, list[str | Text]]] = {}
        self._listed: dict[int, list[Reason]] = {}

    def _keep(self, key: Hashable, work: Callable[..., T], *arguments: Any) -> T:
        run = self.run
        before, run.read = run.read, 0
        result = work(self, *arguments)
        self.kept[key] = result, run.read
        run.read |= before
        return result

    def once(self, work: Callable[..., T], *arguments: Hashable) -> T:
        if (found := self.kept.get(key := (work, *arguments))) is None or found[1] & self.run.stale:
            return self._keep(key, work, *arguments)
        self.run.read |= found[1]
        return found[0]  # type: ignore[no-any-return]

    def remembers(self, work: Callable[..., Any], *arguments: Hashable) -> bool:
        found = self.kept.get((work, *arguments))
        return found is not None and not found[1] & self.run.stale

    def value(self, definition: Definition) -> Value:
        if (found := self.kept.get(definition)) is None or found[1] & self.run.stale:
            return self._keep(definition, definition.node.evaluate)
        self.run.read |= found[1]
        return found[0]  # type: ignore[no-any-return]

    def let_go(self, definition: Definition) -> None:
        """Frees a value. Whatever asks for it later has it worked out again."""
        self.kept.pop(definition, None)
        self.kept.pop((TableScope._input, definition.spec), None)

    def suppose(self, definition: Definition, value: Value) -> None:
        """Replaces a quantity. Nothing that reads it may have been evaluated yet."""
        self.kept[definition] = value, 0

    def restate(self, name: str, column: Column) -> None:
        """Replaces the column of an input."""
        fact = self.program.facts[name]
        self.table.levels[fact.level].columns[name] = column
        self.run.forget(fact)

    def reasons(self, why: int) -> list[Reason]:
        """In an order of their own, since that of the bits depends on earlier runs."""
        if why not in self._listed:
            self._listed[why] = sorted(super().reasons(why), key=repr)
        return self._listed[why]

    def size(self, level: str) -> int:
        self.run.note(Fact(self.element.name, "level", level))
        return self.table.levels[level].size

    def index(self, coarser: str, level: str) -> Array:
        """For each row of a level, its row in a coarser one."""
        return self.once(TableScope._index, coarser, level)

    def _index(self, coarser: str, level: str) -> Array:
        if coarser == level:
            return np.arange(self.size(level))
        return reduce(getitem, self.once(TableScope._route, coarser, level))

    def _route(self, coarser: str, level: str) -> tuple[Array, ...]:
        """Indexes that lead from a coarser level to this one: at most one of them is long."""
        self.run.note(Fact(self.element.name, "level", level))
        parents = self.table.levels[level].parents
        if coarser in parents:
            return (parents[coarser],)
        via = next(p for p in self.element.parents[level] if coarser in self.element.ancestors[p])
        return self.index(coarser, via), parents[via]

    def groups(self, coarser: str, level: str) -> Groups:
        return self.once(TableScope._groups, coarser, level)

    def _groups(self, coarser: str, level: str) -> Groups:
        return Groups(self._index(coarser, level), self.size(coarser))

    def lift(self, value: Value, level: str | None, finer: str | None) -> Value:
        if level is None or finer is None or level == finer or spans.is_single(value):
            return value
        return reduce(spans.take, self.once(TableScope._route, level, finer), value)

    def row_in(self, coarser: str | None, level: str | None, row: int) -> int:
        return int(self.index(coarser, level)[row]) if coarser and level else 0

    def input(self, spec: InputSpec) -> Value:
        return self.once(TableScope._input, spec)

    def _input(self, spec: InputSpec) -> Value:
        self.run.note(fact := self.program.facts[spec.name])
        try:
            values = self.table.levels[fact.level].values(spec.name, spec.key)
            if spec.kind == BOOLEAN and isinstance(values, np.ndarray) and values.dtype == bool:
                return spans.condensed(values)
            numbers = self._numbers(spec, values)
        except (LookupError, AttributeError, TypeError, ValueError) as error:
            raise spec.origin.error(f"'{spec.name}' cannot be read: {error!r}") from error
        numbers = spans.condensed(numbers) + 0.0  # minus zero is zero
        value = numbers == 1 if spec.kind == BOOLEAN else numbers
        if spans.some(absent := np.isnan(numbers)):
            gap = unknown_of(spec.kind, self.reason(spec.name), spec.bounds)
            return spans.where(absent, gap, value)
        return value

    def has_read(self, name: str) -> bool:
        """Whether anything has read an input."""
        return bool(self.run.facts.get(self.program.facts[name], 0) & self.run.read)

    def _numbers(self, spec: InputSpec, values: Any) -> Array:
        if isinstance(values, Coded):
            return np.asarray(self._numbers(spec, values.labels)[values.codes])
        if spec.kind.choices:
            codes: dict[str | None, float] = {None: np.nan}
            codes.update((word, n) for n, word in enumerate(spec.kind.choices))
            values = [codes[word] for word in values]
        elif spec.kind == OBJECT:
            values = [self.store.number(item) for item in values]
        return np.asarray(values, float)

    def exists(self, link: LinkSpec) -> Value:
        return np.asarray(self._link_rows(link) != NONE)

    def _link_rows(self, link: LinkSpec) -> Array:
        self.run.note(Fact(self.element.name, "link", link.name))
        return self.table.links[link.name].rows

    def linked_row(self, link: LinkSpec, row: int) -> tuple[Scope, int] | None:
        target_row = int(self.table.links[link.name].rows[row])
        target = self.run.scope(link.element) if target_row >= 0 else None
        return (target, target_row) if target else None

    def follow(self, link: LinkSpec, definition: Definition) -> Value:
        rows, kind = self._link_rows(link), definition.node.kind
        linked = rows >= 0
        value: Value | None = None
        if spans.some(linked):
            target = self.run.scope(link.element)
            assert target
            value = target.lift(target.value(definition), definition.node.level, link.target_level)
            value = spans.take(value, np.maximum(rows, 0))
            if isinstance(value, Span):
                why = spans.KNOWN
                for reason in target.reasons(int(np.bitwise_or.reduce(value.why))):
                    present = (value.why & target.reason(reason)) != 0
                    why = why | self.reason(Linked(link, reason)) * present
                value = Span(value.lo, value.hi, why)
            if spans.every(linked):
                return value
        gap = unknown_of(kind, self.reason(Linked(link, None)), definition.spec.bounds)
        if kind in (NUMBER, BOOLEAN):
            gap = spans.where(rows == NONE, spans.constant(0.0 if kind == NUMBER else False), gap)
        return gap if value is None else spans.where(linked, value, gap)

    def aggregate(self, node: Aggregate) -> Value:
        counted = node.children[1].evaluate(self)
        if spans.some(spans.possibly(counted)):
            operand = node.children[0].evaluate(self)
        else:
            operand = spans.constant(False if node.kind == BOOLEAN else 0.0)
        if node.function == "running_sum":
            group = self.index(node.per, node.over) if node.per else np.zeros(self.size(node.over))
            return groups.running_sum(operand, group, node.reverse)
        assert node.level
        arguments = operand, counted, self.groups(node.level, node.over)
        if node.function in _SUMMARIES:
            return _SUMMARIES[node.function](*arguments)
        if len(node.children) > 2:
            return _EXTREMES[node.function](*arguments, node.children[2].evaluate(self))
        return _EXTREMES[node.function](*arguments, self.once(TableScope._no_rows, node.kind))

    def _no_rows(self, kind: Kind) -> Value:
        return unknown_of(kind, self.reason(NO_ROWS))

    def explain(self, reason: Reason, element: int) -> list[str | Text]:
        """The paths of what is missing, or the messages, behind a reason for one element."""
        if isinstance(reason, Text):
            return [reason]
        if isinstance(reason, Owed):
            paths = self.table.levels[self.element.level].paths
            place = paths[element] if paths and reason.give.startswith(".") else ""
            return [reason.say, (place + reason.give).lstrip(".")]
        if reason not in self._explained:
            is_input = isinstance(reason, str)
            found = self._missing_paths(reason) if is_input else self._through_link(reason)  # type: ignore[arg-type]
            self._explained[reason] = found
        return self._explained[reason].get(element, [])

    def explain_by_others(self, reason: Reason) -> list[str | Text]:
        """For a sum over elements, as over the storeys above: the last one that lacks it."""
        self.explain(reason, 0)
        found = self._explained.get(reason)
        return found[max(found)] if found else []

    def elements_with(self, flags: Array, level: str | None) -> Array:
        """The elements that have a flagged row in a level."""
        own = self.element.level
        both = self.element.join(level, own) or own
        lifted = spans.surely(self.lift(flags, level, both))
        return spans.spread(self.groups(own, both).any(lifted), self.size(own)).nonzero()[0]

    def rows_by_element(self, level: str, flags: Array, first_only: bool) -> list[tuple[int, int]]:
        both = self.element.join(level, self.element.level) or level
        rows, owners = self.index(level, both), self.index(self.element.level, both)
        chosen = np.flatnonzero(spans.pick(flags, rows) & np.ones(len(rows), bool))
        if first_only:
            chosen = chosen[np.unique(owners[chosen], return_index=True)[1]]
        return list(zip(owners[chosen].tolist(), rows[chosen].tolist(), strict=True))

    def _missing_paths(self, name: str) -> dict[int, list[str | Text]]:
        spec = self.program.specs[name]
        assert isinstance(spec, InputSpec)
        absent = spans.parts(self.input(spec)).why != 0
        level = spec.level or self.element.level
        path = self.table.levels[level].column(name, spec.key).path
        # Force rows are many and share a path, so one of them speaks for its element.
        in_bulk = self.table.levels[level].cases is not None
        found: dict[int, list[str | Text]] = {}
        for element, row in self.rows_by_element(level, absent, in_bulk):
            found.setdefault(element, []).append(path(row) if path else name)
        return found

    def _through_link(self, reason: Linked) -> dict[int, list[str | Text]]:
        spec, inner = reason
        link = self.table.links[spec.name]
        found: dict[int, list[str | Text]] = {}
        flags = link.rows < 0 if inner is None else link.rows >= 0
        for element, row in self.rows_by_element(spec.level, flags, False):
            causes = found.setdefault(element, [])
            if inner is None:
                path = link.path(row) if link.path and link.rows[row] == UNKNOWN else ""
                causes.append(path or NOT_LINKED)
            elif target := self.run.scope(spec.element):
                owner = target.row_in(target.element.level, spec.target_level, link.rows[row])
                causes += target.explain(inner, owner)
        return found
