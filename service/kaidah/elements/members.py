"""The table that every member type starts from. rules/elements/member.yaml names its levels."""

import math
from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from kaidah.basics.language import Text
from kaidah.document.bases import HORIZONTAL, VERTICAL
from kaidah.document.design import Design, Listed
from kaidah.document.forces import COMPONENTS, MIDSPAN
from kaidah.document.reading import Vocabulary
from kaidah.elements.column_ends import joint_columns
from kaidah.elements.listed import echoes_of, link_to_building, same_on_every_row
from kaidah.engine.groups import any_in_group, reduce_groups
from kaidah.engine.spans import Array
from kaidah.engine.table import Coded, Column, Level, Table
from kaidah.forces.between_rows import Diagrams
from kaidah.forces.combining import Combined, combine
from kaidah.forces.corners import with_corners
from kaidah.forces.from_cases import add_held_loads, add_row_columns, case_columns, case_notes
from kaidah.forces.levels import side_levels, strength_levels
from kaidah.forces.loads_held import held_by
from kaidah.forces.placing import Extents, known_or_zero
from kaidah.forces.rows import Rows, gather
from kaidah.forces.service_moments import service_moment_columns

_LOCATIONS = ("left", "midspan", "right", "bottom", "top")
_CODES: dict[tuple[str, ...], list[int]] = {
    names: [_LOCATIONS.index(name) for name in names] for names in (HORIZONTAL, VERTICAL)
}
_EITHER_SIGN = Text(
    "A row whose forces do not act together has no Max or Min partner, so it takes either sign.",
    "Baris dengan gaya tak serentak tidak berpasangan Max/Min, sehingga ditinjau pada kedua tanda.",
)


def _extents(design: Design, listed: Sequence[Listed], zoned: bool) -> Extents:
    measured = []
    for member, _, section, _ in listed:
        start, end = member.end_offsets or (np.nan, np.nan)
        length, clear = member.length or np.nan, member.clear_length or np.nan
        if member.end_offsets is None:
            start = end = (length - clear) / 2
        length, clear = (
            member.length or clear + start + end,
            member.clear_length or length - start - end,
        )
        reach = np.nan
        if zoned and (zone := design.detailing_of(section).support_zone):
            span = length if math.isnan(clear) else clear
            depth = getattr(section, "h", None) or getattr(section, "diameter", None) or np.nan
            reach = zone.length or (zone.depths * depth if zone.depths else zone.span_share * span)
        measured.append((length, start, end, reach))
    lengths, starts, ends, reaches = np.array(measured).T
    return Extents(lengths, starts, ends, reaches if zoned else None)


@cache
def _zero_notes(stated: tuple[str, ...]) -> tuple[Text, ...]:
    listed = ", ".join(name for name in COMPONENTS if name not in stated)
    note = Text(
        f"Taken as zero, since no row gives it: {listed}.",
        f"Diambil nol karena tidak ada pada baris mana pun: {listed}.",
    )
    return (note,) if listed else ()


def _notes(
    design: Design, listed: Sequence[Listed], members_with: dict[Text, set[int]]
) -> dict[int, list[Text]]:
    notes = {}
    for row, (member, _, section, _) in enumerate(listed):
        notes[row] = [
            *design.notes_on(section, member),
            *_zero_notes((*member.forces.components, *member.needed_forces)),
            *(note for note, rows in members_with.items() if row in rows),
        ]
    return notes


def _member_level(
    design: Design, listed: Sequence[Listed], section: Array, extents: Extents
) -> Level:
    members, document = [each.member for each in listed], design.document
    level = Level.of(members, [each.path for each in listed], section=section)

    def zone_path(row: int) -> str:
        has_zone = design.detailing_of(listed[row].section).support_zone
        return f"{listed[row].path}.length" if has_zone else "detailing.support_zone"

    reach = np.nan if extents.zone is None else extents.zone
    level.columns = {
        "frame": Column([member.frame or document.frame for member in members], lambda _: "frame"),
        "end_distance": Column(
            [math.dist(m.start, m.end) if m.start and m.end else 0.0 for m in members]
        ),
        "analysis": same_on_every_row(document.analysis, len(members), "analysis"),
        "support_zone": Column(reach + np.zeros(len(members)), zone_path),
        "zone_length": Column(reach + 0 * extents.length, zone_path),
    }
    level.columns |= joint_columns(design, listed)
    return level


def _edge_columns(
    diagrams: Diagrams, given: Rows, listed: Sequence[Listed], extents: Extents
) -> dict[str, Column]:
    assert extents.zone is not None
    shears, edges = diagrams.edge_shears(), extents.zone + known_or_zero(extents.start_face)

    def path(row: int) -> str:
        if np.isnan(edges[row]):
            return "detailing.support_zone"
        return f"{listed[row].path}.forces[at={edges[row]:.0f}]"

    return {
        "rows_name_zones": Column(any_in_group(given.at == MIDSPAN, given.member, len(listed))),
        "edge_shear_least": Column(shears.least),
        "edge_shear_most": Column(shears.most),
        "edge_row_shear": Column(np.full(len(listed), np.nan), path),
    }


def _gravity_peers_shear(design: Design, listed: Sequence[Listed], rows: Rows) -> Column:
    """The seismic shears of a storey's upright members that are called `gravity`, summed."""
    members = [each.member for each in listed]
    frame = design.document.frame
    counted = [(m.frame or frame) == "gravity" and m.locations == VERTICAL for m in members]
    if not any(counted):
        return Column(np.zeros(len(members)))
    shaken = np.array([c.seismic is not False and c.kind == "strength" for c in rows.cases])
    rows = rows.where(shaken[rows.case])
    shear = np.fmax(abs(rows.forces["Vuy"]), abs(rows.forces["Vux"]))
    own = reduce_groups(np.fmax, shear, rows.member, len(members), 0.0) * counted
    floors = [
        m.storey or (f"z {min(m.start[2], m.end[2]):.0f}" if m.start and m.end else f"id {m.id}")
        for m in members
    ]
    floor = np.array([*map(Vocabulary().__getitem__, floors)])
    return Column(np.bincount(floor, own)[floor] * counted)


class _Stated(NamedTuple):
    """A type's table as the document states it, and what its force levels were made from."""

    table: Table
    rows: Rows
    peaks: list[Rows]
    combined: Combined
    extents: Extents


def _section_levels(design: Design, listed: Sequence[Listed], extents: Extents) -> dict[str, Level]:
    numbers: dict[str, int] = {}
    section = np.array([numbers.setdefault(each.section_path, len(numbers)) for each in listed])
    sections = list({each.section_path: each.section for each in listed}.values())
    names = Coded(np.array([_CODES[each.member.locations] for each in listed]).ravel(), _LOCATIONS)
    owner, third = np.divmod(np.arange(3 * len(listed)), 3)
    location = Level(len(owner), {"member": owner, "zone": section[owner] * 3 + third})
    location.columns["location"], location.locations = Column(names), names
    owner, third = np.divmod(np.arange(3 * len(sections)), 3)
    zone = Level(len(owner), {"section": owner}, columns={"at_support": Column(third != 1)})
    return {
        "section": Level.of(sections, list(numbers)),
        "zone": zone,
        "member": _member_level(design, listed, section, extents),
        "location": location,
    }


def _stated(design: Design, listed: Sequence[Listed], zoned: bool, every_location: bool) -> _Stated:
    members, extents = [each.member for each in listed], _extents(design, listed, zoned)
    given = gather(design, members)
    combined = combine(design, given, listed)
    diagrams = Diagrams(combined.rows.of_kind("strength"), members, extents)
    peaks = diagrams.peaks()
    edges = _edge_columns(diagrams, given, listed, extents) if zoned else {}
    del diagrams  # the levels need its memory
    rows, signless = with_corners(combined.rows)
    levels = _section_levels(design, listed, extents)
    levels |= side_levels(rows, listed, extents)
    levels |= strength_levels(rows, listed, extents, every_location)
    add_row_columns(levels, combined, listed)
    columns = levels["member"].columns
    has_peak = peaks.unbounded.copy()
    for each in peaks.rows:
        has_peak[each.member] = True
    columns["peak_between_rows"] = Column(has_peak)
    columns["peak_unseen"] = Column(peaks.unbounded)
    columns |= edges
    if hasattr(members[0], "deflection"):
        columns |= service_moment_columns(design, given, listed)
    columns |= case_columns(design, given, combined, listed, extents)
    held = held_by(design, rows.cases, combined)
    add_held_loads(design, levels, given, held, listed, every_location)
    columns["gravity_peers_shear"] = _gravity_peers_shear(design, listed, rows)
    table = Table(
        ids=[member.id for member in members],
        levels=levels,
        links={"building": link_to_building(len(listed))},
        echoes=[
            echoes_of(each) | {"section": each.section if isinstance(each.section, str) else None}
            for each in members
        ],
        notes=_notes(design, listed, {_EITHER_SIGN: signless} | case_notes(given, combined)),
    )
    return _Stated(table, rows, peaks.rows, combined, extents)


def member_table(
    design: Design, section_type: str, *, zoned: bool = False, every_location: bool = False
) -> Table | None:
    """`zoned`: `support_zone` decides where a station lies. `every_location`: each needs a row."""
    listed = design.members(section_type)
    if not listed:
        return None
    if design.trial != "peaks":
        stated = _stated(design, listed, zoned, every_location)
        if stated.peaks:
            design.shared[section_type] = stated._replace(table=stated.table.copy())
        return stated.table
    table, rows, peaks, combined, extents = design.shared.pop(section_type)
    rows, peaks = rows.plus(*peaks), None  # which frees the parts
    tried = strength_levels(rows, listed, extents, every_location)
    add_row_columns(tried, combined, listed)
    table.levels |= tried
    return table  # type: ignore[no-any-return]


def zone_column(table: Table, key: str, locations: Sequence[str] = HORIZONTAL) -> Column:
    """A key of each section's zones. An end's own zone wins over `support`, and that over `all`."""
    sections = table.levels["section"]
    orders = [(at, "all") if at == "midspan" else (at, "support", "all") for at in locations]
    values: list[Any] = []
    for zones in map(vars, sections.records):
        for names in orders:
            value = None
            for name in names:
                if (zone := zones.get(name)) and (value := getattr(zone, key)) is not None:
                    break
            values.append(value)

    def path(row: int) -> str:
        section, names = sections.records[row // 3], orders[row % 3]
        zone = next((name for name in names if getattr(section, name, None)), names[-2])
        return f"{sections.paths[row // 3]}.{zone}.{key}"

    return Column(values, path)


def detailing_column(design: Design, table: Table, key: str) -> Column:
    """A general note for each section, with the section's own overriding it."""
    sections = table.levels["section"].records
    values = [getattr(design.detailing_of(section), key) for section in sections]
    return Column(values, lambda _: f"detailing.{key}")
