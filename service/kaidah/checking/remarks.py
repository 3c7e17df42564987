"""What a report says beside its verdicts: assumptions on each element, and warnings."""

from collections.abc import Iterator, Sequence

from kaidah.basics.language import Language, Text, listing
from kaidah.basics.units import UnitSystem
from kaidah.engine import nodes, spans
from kaidah.engine.nodes import Definition, Derived, Sources
from kaidah.engine.spans import Array
from kaidah.engine.specs import InputSpec, QuantitySpec, ValueSpec
from kaidah.engine.steps import plain
from kaidah.engine.table_scope import TableScope
from kaidah.report.steps import shown

_YES_OR_NO = {True: Text("yes", "ya"), False: Text("no", "tidak")}


def _read(scope: TableScope, names: Sequence[str]) -> list[Definition]:
    return [scope.program.definition(name) for name in names if scope.has_read(name)]


def _two_sources(scope: TableScope) -> Iterator[tuple[ValueSpec, Derived, Sources]]:
    for definition in _read(scope, scope.program.with_two_sources):
        if node := nodes.derived_in(definition.node):
            yield definition.spec, node, node.sources(scope)


def _flagged(scope: TableScope, flags: Array, level: str | None) -> list[int]:
    return scope.elements_with(flags, level).tolist() if spans.some(flags) else []


def _figure(values: Array, row: int, spec: ValueSpec, units: UnitSystem) -> Text:
    value = shown(plain(values, spec.kind, row), spec, units)
    if isinstance(value, bool):
        return _YES_OR_NO[value]
    if not isinstance(value, float):
        return Text(str(value), str(value))
    digits = f"{value:.4g}" if abs(value) < 1e3 else f"{value:.0f}"
    unit = units.instead_of(spec.unit).name
    return Text(f"{digits} {unit}".strip(), f"{digits.replace('.', ',')} {unit}".strip())


def _overrulings(
    scope: TableScope, spec: ValueSpec, node: Derived, sources: Sources, units: UnitSystem
) -> Iterator[tuple[int, Text]]:
    level, note = node.level or scope.element.level, node.derivation.note
    for element, row in scope.rows_by_element(level, sources.overruled, first_only=True):
        figures = sources.stated, spans.parts(sources.value).lo
        stated, used = (_figure(each, row, spec, units) for each in figures)
        yield (
            element,
            Text(
                f"{spec.title.en}: {used.en} is used, not the {stated.en} given. {note.en}",
                f"{spec.title.id}: dipakai {used.id}, bukan {stated.id} yang diberikan. {note.id}",
            ),
        )


def _assumed(scope: TableScope) -> Iterator[tuple[Array, str | None, Text]]:
    for definition in (*_read(scope, scope.program.with_default), *scope.program.remarked):
        spec, node = definition.spec, definition.node
        if isinstance(spec, InputSpec) and isinstance(node, nodes.Defaulted) and spec.default:
            yield node.used(scope), node.level, spec.default.describe(spec)
        elif isinstance(spec, QuantitySpec) and spec.assumption:
            yield spans.surely(scope.value(definition)), node.level, spec.assumption


def assumptions_of(scope: TableScope, units: UnitSystem, lang: Language) -> list[list[str]]:
    found: list[list[str]] = [[] for _ in scope.table.ids]
    for element, notes in scope.table.notes.items():
        found[element] += dict.fromkeys(note.say(lang) for note in notes)
    assumed = list(_assumed(scope))
    for spec, node, sources in _two_sources(scope):
        assumed.append((sources.filled, node.level, node.derivation.note))
        if spans.some(sources.overruled):
            for element, text in _overrulings(scope, spec, node, sources, units):
                found[element].append(text.say(lang))
    for flags, level, note in assumed:
        said = note.say(lang)
        for element in _flagged(scope, flags, level):
            found[element] += () if said in found[element] else (said,)
    return found


def naming(ids: Sequence[str], text: Text) -> Text:
    """A warning about some elements."""
    names = listing(ids)
    return Text(f"{names.en}: {text.en}", f"{names.id}: {text.id}")


def warnings_of(scope: TableScope) -> Iterator[Text]:
    def about(flags: Array, level: str | None, text: Text) -> Iterator[Text]:
        if elements := _flagged(scope, flags, level):
            yield naming([scope.table.ids[element] for element in elements], text)

    for definition in scope.program.remarked:
        if isinstance(spec := definition.spec, QuantitySpec) and spec.warning:
            flags = spans.surely(scope.value(definition))
            yield from about(flags, definition.node.level, spec.warning)
    for spec, node, sources in _two_sources(scope):
        key, note = getattr(spec, "key", spec.name), node.derivation.note
        text = Text(
            f"`{key}` is milder than the other data show, so the worse is used. {note.en}",
            f"`{key}` lebih ringan daripada yang ditunjukkan data lain, sehingga dipakai nilai "
            f"yang lebih menentukan. {note.id}",
        )
        yield from about(sources.overruled, node.level, text)
