"""Compiled expressions: a tree whose nodes each know their kind and level."""

import ast
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, reduce
from typing import NamedTuple, Protocol, TypeVar

import numpy as np

from kaidah.basics.language import Text
from kaidah.engine import spans
from kaidah.engine.solver import ObjectStore, Solver
from kaidah.engine.spans import Array, Value
from kaidah.engine.specs import BOOLEAN, Branch, Derivation, InputSpec, Kind, LinkSpec, ValueSpec

T = TypeVar("T")
# Two sources that are this close differ only by rounding.
AGREEMENT = 0.005
NO_SINGLE_BRANCH = Text(
    "The rule file is at fault: no branch, or more than one, applies here.",
    "Berkas aturan keliru: tidak ada cabang yang berlaku di sini, atau lebih dari satu.",
)


class Source(Protocol):
    """What a node asks of the scope that it is evaluated in."""

    store: ObjectStore

    def value(self, definition: "Definition") -> Value: ...
    def once(self, work: Callable[..., T], *arguments: Hashable) -> T: ...
    def reason(self, reason: Text | str) -> Array: ...
    def hedged(self, why: Array, doubt: Array) -> Array: ...
    def input(self, spec: InputSpec) -> Value: ...
    def lift(self, value: Value, level: str | None, finer: str | None) -> Value: ...
    def follow(self, link: LinkSpec, definition: "Definition") -> Value: ...
    def exists(self, link: LinkSpec) -> Value: ...
    def aggregate(self, node: "Aggregate") -> Value: ...


@dataclass(eq=False, slots=True)
class Node:
    kind: Kind
    level: str | None
    children: tuple["Node", ...]

    def evaluate(self, scope: Source) -> Value:
        raise NotImplementedError

    def references(self) -> Iterator["Reference | Exists"]:
        for child in self.children:
            yield from child.references()

    def parts(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.parts()


@dataclass(eq=False)
class Definition:
    """A named input or quantity, or a rule's `let`, compiled for one element type."""

    spec: ValueSpec
    node: Node
    local: bool = False

    @cached_property
    def name(self) -> str:
        return self.spec.name

    @cached_property
    def reads(self) -> frozenset["Definition"]:
        return definitions_behind(self.node)


def definitions_behind(*roots: Node) -> frozenset[Definition]:
    """All that these nodes read, directly or not."""
    references = (each for root in roots for each in root.references())
    direct = frozenset(each.definition for each in references if isinstance(each, Reference))
    return direct.union(*(each.reads for each in direct))


def unknown_of(kind: Kind, why: Array, bounds: tuple[float, float] = (-np.inf, np.inf)) -> Value:
    if kind == BOOLEAN:
        return spans.unknown(why, False, True)
    # A choice gets a margin so that it stays unknown even if it has one choice only.
    return spans.unknown(why, *((0.0, len(kind.choices) - 0.5) if kind.choices else bounds))


@dataclass(eq=False, slots=True)
class Constant(Node):
    value: Array

    def evaluate(self, scope: Source) -> Value:
        return self.value


@dataclass(eq=False, slots=True)
class Uncovered(Node):
    reason: Text
    bounds: tuple[float, float] = (-np.inf, np.inf)

    def evaluate(self, scope: Source) -> Value:
        return unknown_of(self.kind, scope.reason(self.reason), self.bounds)


@dataclass(eq=False, slots=True)
class Input(Node):
    spec: InputSpec

    def evaluate(self, scope: Source) -> Value:
        return scope.input(self.spec)


@dataclass(eq=False, slots=True)
class Defaulted(Node):
    """Children: the input, its default, and the condition under which the default may be used."""

    def used(self, scope: Source) -> Array:
        return scope.once(self._used)

    def _used(self, scope: Source) -> Array:
        supplied, default, allowed = self.children
        used: Array = spans.parts(supplied.evaluate(scope)).why != 0
        if spans.some(used):
            used = used & spans.surely(allowed.evaluate(scope))
        if spans.some(used):
            used = used & (spans.parts(default.evaluate(scope)).why == 0)
        return used

    def evaluate(self, scope: Source) -> Value:
        used, supplied = self.used(scope), self.children[0].evaluate(scope)
        if not spans.some(used):
            return supplied
        default = self.children[1].evaluate(scope)
        return default if spans.every(used) else spans.where(used, default, supplied)


class Sources(NamedTuple):
    """An input's value, with its stated figure, and the rows on which the derived one stands."""

    value: Value
    stated: Array
    filled: Array  # nothing was stated
    overruled: Array  # what was stated is milder


@dataclass(eq=False, slots=True)
class Derived(Node):
    """Children: the input, its derived value, and the condition under which that holds."""

    derivation: Derivation

    def sources(self, scope: Source) -> Sources:
        return scope.once(self._sources)

    def _sources(self, scope: Source) -> Sources:
        supplied, derived, allowed = self.children
        value, holds = supplied.evaluate(scope), spans.surely(allowed.evaluate(scope))
        stated, nowhere = spans.parts(value), spans.constant(False)
        if not spans.some(holds):
            return Sources(value, stated.lo, nowhere, nowhere)
        found = spans.parts(derived.evaluate(scope))
        # What is derived only in part still counts, at its mildest.
        higher = self.derivation.higher_is_worse
        worse, mildest = (np.maximum, found.lo) if higher else (np.minimum, found.hi)
        holds = holds & np.isfinite(mildest)
        lo, hi = (np.where(holds, worse(end, mildest), end) for end in stated[:2])
        filled = holds & (stated.why != 0) & (found.why == 0) & (not self.derivation.bound)
        value = spans.where(filled, found.lo, spans.span(lo, hi, stated.why))
        if spans.some(overruled := (stated.why == 0) & (lo != stated.lo)):
            overruled &= ~np.isclose(lo * 1.0, stated.lo * 1.0, AGREEMENT, spans.TOLERANCE)
        return Sources(value, stated.lo, filled, overruled)

    def evaluate(self, scope: Source) -> Value:
        return self.sources(scope).value


def derived_in(node: Node) -> Derived | None:
    """An input's second source, which may lie under its default."""
    while isinstance(node, Defaulted | Lift):
        node = node.children[0]
    return node if isinstance(node, Derived) else None


def _hedged(scope: Source, value: Value, conditions: list[Value]) -> Value:
    if not isinstance(value, spans.Span):
        return value
    if not (doubts := [each.why for each in conditions if isinstance(each, spans.Span)]):
        return value
    return value._replace(why=scope.hedged(value.why, reduce(np.bitwise_or, doubts)))


@dataclass(eq=False, slots=True)
class Reference(Node):
    text: str  # as the expression writes it
    definition: Definition
    link: LinkSpec | None = None

    def evaluate(self, scope: Source) -> Value:
        if self.link:
            return scope.follow(self.link, self.definition)
        return scope.value(self.definition)

    def references(self) -> Iterator["Reference | Exists"]:
        yield self


@dataclass(eq=False, slots=True)
class Exists(Node):
    link: LinkSpec

    def evaluate(self, scope: Source) -> Value:
        return scope.exists(self.link)

    def references(self) -> Iterator["Reference | Exists"]:
        yield self


@dataclass(eq=False, slots=True)
class Lift(Node):
    """Repeats a coarser level's values on the rows of a finer one."""

    def evaluate(self, scope: Source) -> Value:
        (child,) = self.children
        # A coarser formula often outlasts the finer one around it, as when only the forces change.
        value = scope.once(child.evaluate) if child.children else child.evaluate(scope)
        return value if len(value) == 1 else scope.lift(value, child.level, self.level)


@dataclass(eq=False, slots=True)
class Apply(Node):
    """A function of one or two children."""

    function: Callable[..., Value]

    def evaluate(self, scope: Source) -> Value:
        if len(children := self.children) == 1:
            return self.function(children[0].evaluate(scope))
        a, b = children
        return self.function(a.evaluate(scope), b.evaluate(scope))


@dataclass(eq=False, slots=True)
class Logical(Node):
    """`and` or `or`. An operand that cannot change any row is not evaluated."""

    is_and: bool

    def evaluate(self, scope: Source) -> Value:
        result = self.children[0].evaluate(scope)
        for child in self.children[1:]:
            if self.is_and and spans.some(spans.possibly(result)):
                result = spans.logical_and(result, child.evaluate(scope))
            elif not (self.is_and or spans.every(spans.surely(result))):
                result = spans.logical_or(result, child.evaluate(scope))
            else:
                break
        return result


@dataclass(eq=False, slots=True)
class Conditional(Node):
    """Children: the condition, the value if it holds, the value if not."""

    test: ast.expr

    def evaluate(self, scope: Source) -> Value:
        test, then, otherwise = self.children
        condition = test.evaluate(scope)
        if (holds := spans.settled(condition)) is not None:
            return (then if holds else otherwise).evaluate(scope)
        value = spans.where(condition, then.evaluate(scope), otherwise.evaluate(scope))
        return _hedged(scope, value, [condition])


def branch_conditions(tests: list[Value], has_otherwise: bool) -> tuple[list[Value], Array]:
    """Each branch's condition, and the rows on which not exactly one can hold."""
    if has_otherwise:
        taken = reduce(spans.logical_or, tests) if tests else spans.constant(False)
        tests = [*tests, spans.logical_not(taken)]
    certain = sum((spans.surely(test) for test in tests), np.zeros(1, np.int8))
    possible = reduce(np.logical_or, map(spans.possibly, tests))
    return tests, (certain > 1) | ~possible


@dataclass(eq=False, slots=True)
class Branches(Node):
    """Children: each branch's value, then the conditions of those that have one."""

    branches: tuple[Branch, ...] = field(default=())

    def conditions(self, scope: Source) -> tuple[list[Value], Array]:
        tests = [test.evaluate(scope) for test in self.children[len(self.branches) :]]
        return branch_conditions(tests, len(tests) < len(self.branches))

    def evaluate(self, scope: Source) -> Value:
        conditions, faulty = self.conditions(scope)
        result: Value | None = None
        reached = spans.constant(False)
        for condition, node in zip(conditions, self.children, strict=False):
            possible = spans.possibly(condition)
            if not spans.some(possible):
                continue
            value = node.evaluate(scope)
            if result is not None:
                # Where no earlier branch can hold, this one needs no condition.
                value = spans.where(spans.logical_or(condition, possible & ~reached), value, result)
            result, reached = value, reached | possible
        if result is None or spans.some(faulty):
            fault = unknown_of(self.kind, scope.reason(NO_SINGLE_BRANCH))
            return fault if result is None else spans.where(faulty, fault, result)
        return _hedged(scope, result, conditions)


@dataclass(eq=False, slots=True)
class Aggregate(Node):
    """Children: the operand, the rows that count, and optionally the value if none does."""

    function: str
    over: str
    reverse: bool = False
    per: str | None = None

    def evaluate(self, scope: Source) -> Value:
        return scope.aggregate(self)


@dataclass(eq=False, slots=True)
class SolverCall(Node):
    solver: Solver

    def evaluate(self, scope: Source) -> Value:
        arguments = [child.evaluate(scope) for child in self.children]
        return self.solver(arguments, [child.kind for child in self.children], scope.store)
