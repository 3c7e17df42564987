"""The rules and quantities of one choice of editions, compiled per element type."""

import ast
import threading
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from kaidah.basics.errors import suggestion
from kaidah.basics.language import Text
from kaidah.engine import nodes, spans
from kaidah.engine.compiler import COMPARISON_SIGNS, CONSTANTS, Compiler, parse
from kaidah.engine.facts import Fact
from kaidah.engine.files.loader import Specs
from kaidah.engine.nodes import Definition, Node, Reference
from kaidah.engine.solver import Solver
from kaidah.engine.specs import (
    BOOLEAN,
    NUMBER,
    OBJECT,
    Branch,
    Citation,
    Default,
    Derivation,
    Edition,
    ElementSpec,
    Expression,
    InputSpec,
    Kind,
    Named,
    QuantitySpec,
    RuleSpec,
    ValueSpec,
)

_ALWAYS = nodes.Constant(BOOLEAN, None, (), spans.constant(True))


@dataclass(frozen=True)
class Requirement:
    """`demand <= capacity`; or, with no capacity, a condition that must hold."""

    demand: Node
    capacity: Node | None = None
    strict: bool = False


@dataclass(frozen=True)
class RuleBranch:
    spec: Branch
    condition: Node | None
    requirements: tuple[Requirement, ...]

    @property
    def nodes(self) -> list[Node]:
        sides = [side for need in self.requirements for side in (need.demand, need.capacity)]
        return [node for node in (self.condition, *sides) if node]


@dataclass(frozen=True, eq=False)
class Rule:
    spec: RuleSpec
    level: str
    applies: Node
    branches: tuple[RuleBranch, ...]

    @property
    def nodes(self) -> list[Node]:
        return [self.applies, *(node for branch in self.branches for node in branch.nodes)]

    @cached_property
    def reads(self) -> frozenset[Definition]:
        return nodes.definitions_behind(*self.nodes)

    @cached_property
    def sources(self) -> frozenset[Citation]:
        """Its own, and those of all that it reads."""
        return frozenset(self.spec.sources).union(*(each.spec.sources for each in self.reads))


class RuleSet:
    """Rules of one element type that run together."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self.rules = tuple(rules)
        # The inputs that some ask for, and on which the others therefore stay silent.
        self.asked = frozenset(rule.spec.asks_for for rule in self.rules if rule.spec.asks_for)
        self.not_asking = tuple(rule for rule in self.rules if not rule.spec.asks_for)


def _comparisons(tree: ast.expr) -> Iterator[ast.expr]:
    """Splits `a <= b <= c and d` into the parts that each get a ratio."""
    if isinstance(tree, ast.BoolOp) and isinstance(tree.op, ast.And):
        for value in tree.values:
            yield from _comparisons(value)
    elif isinstance(tree, ast.Compare):
        lefts = [tree.left, *tree.comparators]
        for left, operator, right in zip(lefts, tree.ops, tree.comparators, strict=False):
            yield ast.Compare(left, [operator], [right])
    else:
        yield tree


class ElementProgram:
    """One element type's names and rules. Each is compiled when first needed."""

    def __init__(self, program: "Program", element: ElementSpec) -> None:
        self.program, self.element, self.solvers = program, element, program.solvers
        self.specs: dict[str, ValueSpec] = {}
        for spec in filter(self._is_mine, program.specs.values):
            first = self.specs.setdefault(spec.name, spec)
            if first is not spec or spec.name in CONSTANTS:
                place = "by the language" if first is spec else f"at {first.origin}"
                raise spec.origin.error(f"'{spec.name}' is already defined {place}")
        self._definitions: dict[str, Definition] = {}
        self._rules: dict[RuleSpec, Rule] = {}

    def _is_mine(self, spec: Named) -> bool:
        is_for_me = not self.element.names.isdisjoint(spec.elements)
        return is_for_me and spec.edition in self.program.editions

    def definition(self, name: str) -> Definition:
        if found := self._definitions.get(name):
            return found
        with self.program.lock:
            if name not in self._definitions:
                self._definitions[name] = self._compile_once(self.specs[name])
        return self._definitions[name]

    def _compile_once(self, spec: ValueSpec) -> Definition:
        under_way, key = self.program.under_way, (self.element.name, spec.name)
        if key in under_way:
            cycle = [name for _, name in (*under_way[under_way.index(key) :], key)]
            raise spec.origin.error(f"a cycle: {' -> '.join(cycle)}")
        under_way.append(key)
        try:
            if isinstance(spec, InputSpec):
                return Definition(spec, self._input(spec))
            assert isinstance(spec, QuantitySpec)
            return Definition(spec, self._quantity(spec, Compiler(self), spec.kind))
        except ValueError as error:
            raise spec.origin.error(str(error)) from None
        finally:
            under_way.pop()

    def reference(self, name: str, link: str | None = None) -> Reference:
        if link is None and name in self.specs:
            found = self.definition(name)
            return Reference(found.node.kind, found.node.level, (), name, found)
        links = self.element.links
        if link and link not in links:
            raise ValueError(f"unknown link '{link}'{suggestion(link, links)}")
        known = [] if link else list(self.specs)
        too_fine = None
        for route in [links[link]] if link else [each for each in links.values() if each.shared]:
            target = self.program.element(route.element)
            known += target.specs
            if name in target.specs:
                found = target.definition(name)
                if found.node.level in (None, *target.element.ancestors[route.target_level]):
                    text = f"{link}.{name}" if link else name
                    return Reference(found.node.kind, route.level, (), text, found, route)
                too_fine = f"'{name}' varies by {found.node.level}, which the link does not reach"
        raise ValueError(too_fine or f"unknown name '{name}'{suggestion(name, known)}")

    def _input(self, spec: InputSpec) -> Node:
        level = spec.level or self.element.level
        if level not in self.element.parents:
            raise ValueError(f"{self.element.name} has no level '{level}'")
        supplied: Node = nodes.Input(spec.kind, level, (), spec)
        compiler = Compiler(self)
        if spec.query_default:
            compiler.compile(spec.query_default.value, spec.kind)

        def beside(source: Default | Derivation) -> tuple[str | None, tuple[Node, ...]]:
            allowed = compiler.compile(source.when, BOOLEAN) if source.when else _ALWAYS
            return compiler.aligned(supplied, compiler.compile(source.value, spec.kind), allowed)

        if spec.derived:
            if spec.kind == OBJECT:
                raise ValueError("an object has no worse side, so it cannot be derived")
            supplied = nodes.Derived(spec.kind, *beside(spec.derived), spec.derived)
        return nodes.Defaulted(spec.kind, *beside(spec.default)) if spec.default else supplied

    def _quantity(self, spec: QuantitySpec, compiler: Compiler, kind: Kind | None) -> Node:
        if spec.by:
            return self._table(spec, compiler.compile(spec.by, None), compiler)
        values = [
            nodes.Uncovered(spec.kind, None, (), branch.uncovered, spec.bounds)
            if branch.uncovered
            else compiler.compile(branch.value, kind)  # type: ignore[arg-type]
            for branch in spec.branches
        ]
        tests = [compiler.compile(branch.when, BOOLEAN) for branch in spec.branches if branch.when]
        if not tests:
            return values[0]
        return nodes.Branches(spec.kind, *compiler.aligned(*values, *tests), spec.branches)

    def _table(self, spec: QuantitySpec, by: Node, compiler: Compiler) -> Node:
        assert spec.by
        cells, choices = dict(spec.cells), by.kind.choices
        for choice in cells:
            compiler.code(choice, by.kind)
        if absent := [choice for choice in choices if choice not in cells]:
            raise ValueError(f"no value for {', '.join(absent)}; write null where there is none")
        values, branches = [], []
        for choice in choices:
            cell = cells[choice]
            if cell and cell.text in spec.kind.choices:
                cell = Expression(repr(cell.text), cell.origin)
            gap = Text(
                f"{spec.title.en}: there is no value for {choice}.",
                f"{spec.title.id}: tidak ada nilai untuk {choice}.",
            )
            uncovered = nodes.Uncovered(spec.kind, None, (), gap, spec.bounds)
            values.append(compiler.compile(cell, spec.kind) if cell else uncovered)
            when = Expression(f'{spec.by.text} == "{choice}"', spec.by.origin)
            branches.append(Branch(when, value=cell, uncovered=None if cell else gap))
        constants = [value.value for value in values if isinstance(value, nodes.Constant)]
        if len(constants) == len(values):
            lookup = partial(spans.look_up, cells=np.concatenate(constants))
            return compiler.apply(spec.kind, lookup, by)
        tests = [compiler.among(by, [choice]) for choice in choices]
        return nodes.Branches(spec.kind, *compiler.aligned(*values, *tests), tuple(branches))

    @cached_property
    def rule_specs(self) -> tuple[RuleSpec, ...]:
        return tuple(filter(self._is_mine, self.program.specs.rules))

    @cached_property
    def rules(self) -> tuple[Rule, ...]:
        return tuple(map(self.rule, self.rule_specs))

    @cached_property
    def all_rules(self) -> RuleSet:
        return RuleSet(self.rules)

    def rule(self, spec: RuleSpec) -> Rule:
        if spec not in self._rules:
            try:
                self._rules.setdefault(spec, self._rule(spec))
            except ValueError as error:
                raise spec.origin.error(str(error)) from None
        return self._rules[spec]

    def _rule(self, spec: RuleSpec) -> Rule:
        local: dict[str, Definition] = {}
        for let in spec.let:
            if let.name in self.specs or let.name in CONSTANTS:
                raise let.origin.error(f"'{let.name}' is already a name of {self.element.name}")
            local[let.name] = Definition(
                let, self._quantity(let, Compiler(self, local), None), True
            )
        compiler = Compiler(self, local)
        if spec.asks_for and spec.asks_for not in self.specs:
            raise ValueError(f"asks_for names no input of {self.element.name}")
        tests = [compiler.compile(condition, BOOLEAN) for condition in spec.conditions]
        if spec.at:
            tests.append(compiler.among(self.reference("location"), spec.at))
        applies = nodes.Logical(BOOLEAN, *compiler.aligned(*tests), True) if tests else _ALWAYS
        branches = tuple(
            RuleBranch(
                branch,
                compiler.compile(branch.when, BOOLEAN) if branch.when else None,
                tuple(self._requirements(branch.require, compiler)) if branch.require else (),
            )
            for branch in spec.branches
        )
        levels = [node.level for branch in branches for node in branch.nodes]
        level = self.element.join(self.element.level, applies.level, *levels)
        return Rule(spec, level or self.element.level, applies, branches)

    def _requirements(self, require: Expression, compiler: Compiler) -> Iterator[Requirement]:
        compiler.compile(require, BOOLEAN)
        for part in _comparisons(parse(require.text)):
            if isinstance(part, ast.Compare):
                sign = COMPARISON_SIGNS.get(type(part.ops[0]), "in")
                trees = [part.left, part.comparators[0]]
                is_choice = any(isinstance(getattr(tree, "value", 0), str) for tree in trees)
                if sign[0] in "<>" and not is_choice:
                    sides = [compiler.compile(require, None, tree) for tree in trees]
                    if sides[0].kind == NUMBER:
                        demand, capacity = sides if sign[0] == "<" else reversed(sides)
                        yield Requirement(demand, capacity, strict="=" not in sign)
                        continue
            yield Requirement(compiler.compile(require, BOOLEAN, part))

    @cached_property
    def inputs(self) -> tuple[InputSpec, ...]:
        return tuple(spec for spec in self.specs.values() if isinstance(spec, InputSpec))

    @cached_property
    def facts(self) -> dict[str, Fact]:
        """Where each input lies in a table."""
        name, own = self.element.name, self.element.level
        return {s.name: Fact(name, "input", s.name, s.level or own, s.key) for s in self.inputs}

    @cached_property
    def inputs_under(self) -> dict[str, dict[str, list[InputSpec]]]:
        """By level, and by the first step of their key."""
        found: dict[str, dict[str, list[InputSpec]]] = {}
        for spec in self.inputs:
            keys = found.setdefault(spec.level or self.element.level, {})
            keys.setdefault(spec.key.partition(".")[0], []).append(spec)
        return found

    @cached_property
    def with_default(self) -> list[str]:
        return sorted(spec.name for spec in self.inputs if spec.default)

    @cached_property
    def with_two_sources(self) -> list[str]:
        return sorted(spec.name for spec in self.inputs if spec.derived)

    @cached_property
    def reported(self) -> tuple[Definition, ...]:
        return tuple(self.definition(name) for name, spec in self.specs.items() if spec.report)

    @cached_property
    def remarked(self) -> tuple[Definition, ...]:
        """The quantities that state an assumption or a warning."""
        quantities = [spec for spec in self.specs.values() if isinstance(spec, QuantitySpec)]
        return tuple(
            self.definition(spec.name) for spec in quantities if spec.assumption or spec.warning
        )


class Program:
    def __init__(
        self, specs: Specs, editions: frozenset[Edition], solvers: Mapping[str, Solver]
    ) -> None:
        self.specs, self.editions, self.solvers = specs, editions, solvers
        self.lock = threading.RLock()
        self.under_way: list[tuple[str, str]] = []
        self._elements: dict[str, ElementProgram] = {}

    def element(self, name: str) -> ElementProgram:
        if name not in self._elements:
            self._elements.setdefault(name, ElementProgram(self, self.specs.elements[name]))
        return self._elements[name]

    @cached_property
    def element_names(self) -> list[str]:
        return [name for name, element in self.specs.elements.items() if not element.is_family]

    def compile_everything(self) -> None:
        for element in map(self.element, self.element_names):
            for name in element.specs:
                element.definition(name)
            _ = element.rules
