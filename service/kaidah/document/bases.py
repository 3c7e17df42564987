"""The bases of sections, members and other elements. A subclass with a `type` registers itself."""

from typing import Annotated, Any, ClassVar, Self, get_args

import numpy as np
from pydantic import Field, ValidationInfo, model_validator

from kaidah.document.detailing import Detailing
from kaidah.document.fields import (
    Coordinate,
    Flag,
    FreeText,
    Id,
    Length,
    Model,
    Span,
    about,
    needed,
    notation,
    null_is,
    read_text,
    refusal,
    words,
)
from kaidah.document.forces import BOTTOM, TOP, ForceRows, Forces
from kaidah.document.from_model import ABOUT_FROM_MODEL, FromModel
from kaidah.document.reading import reading_of
from kaidah.document.zone_pairs import with_pairs_split

HORIZONTAL = ("left", "midspan", "right")
VERTICAL = ("bottom", "midspan", "top")
Point = tuple[Coordinate, Coordinate, Coordinate]
_FRAMES = ("special", "intermediate", "ordinary", "gravity")
Frame = Annotated[
    str, words(*_FRAMES, also={"SRPMK": "special", "SRPMM": "intermediate", "SRPMB": "ordinary"})
]


def _read_figure(value: Any, _: ValidationInfo) -> Any:
    """Its unit is known only once the rules have named the quantity."""
    return value if isinstance(value, int | float) else read_text(value)


_Figure = Annotated[Any, notation(_read_figure, {"type": ["number", "string", "boolean"]})]


class Noted(Model):
    """Keeps the assumptions that were made while it was read."""

    @model_validator(mode="wrap")
    @classmethod
    def _keep_notes(cls, value: Any, handler: Any, info: ValidationInfo) -> Any:
        reading = reading_of(info)
        outer, reading.pending_notes = reading.pending_notes, []
        reading.in_spiral = isinstance(value, dict) and value.get("spiral") is True
        try:
            model = handler(value)
            if reading.pending_notes:
                reading.notes[id(model)] = reading.pending_notes
            return model
        finally:
            reading.pending_notes = outer


def typed_subclasses(base: type[Model]) -> dict[str, Any]:
    """The models under a base, by each word of their `type: Literal[...]`."""
    found: dict[str, Any] = {}
    for model in base.__subclasses__():
        found |= typed_subclasses(model)
        if "type" in vars(model).get("__annotations__", {}):
            found |= dict.fromkeys(get_args(model.model_fields["type"].annotation), model)
    return found


class Claimant(Noted):
    claims: Annotated[dict[Id, _Figure] | None, null_is({})] = about(
        "The designer's own figures, by the name of a quantity or the id of a rule.",
        {"phi_Mn_left": 602},
    )


class Element(Claimant):
    id: Id = needed("Unique within its list.", "B-1")
    storey: Id | None = about("The storey's id, echoed in the report.")
    guid: FreeText | None = about("The element's id in a BIM model, echoed in the report.")


class Member(Element):
    section: Any = about("A name from `sections`, or a section written in place.", "B1")
    frame: Frame | None = about("The kind of frame that the member is detailed for.")
    length: Span | None = about("Node to node.", 6000)
    end_offsets: Annotated[tuple[Length, Length] | None, null_is((0, 0))] = about(
        "From each node to the face of its support: start, then end.", [300, 300]
    )
    start: Point | None = about("The start node's x, y and z, with z up. For plans.", [0, 0, 3500])
    end: Point | None = about("The end node's x, y and z.", [6000, 0, 3500])
    braced: Flag | None = about("Whether the member is braced against sway.")
    from_model: FromModel = about(ABOUT_FROM_MODEL, ["supports"], default=[])
    forces: Forces = Field(
        default_factory=ForceRows,
        description="Rows of forces that act together, or an object of lists.",
    )

    @property
    def needed_forces(self) -> tuple[str, ...]:
        """The components that are unknown, rather than zero, when no row gives them."""
        return ()

    stands_as_cantilever: ClassVar[bool] = False

    @property
    def locations(self) -> tuple[str, ...]:
        return HORIZONTAL

    @property
    def clear_length(self) -> float | None:
        """Face to face, where the member states it."""
        return None

    @model_validator(mode="after")
    def _lengths_agree(self) -> Self:
        at, faults = self.forces.at, []
        if self.length and len(at) and at[at.argmax()] > self.length * 1.001 + 1:
            cause = f"lies beyond the member's length, {self.length:g} mm"
            faults.append((("forces", *self.forces.place(int(at.argmax()), "at")), cause))
        if self.length and sum(self.end_offsets or ()) >= self.length:
            faults.append((("end_offsets",), "leave nothing of the member's length"))
        if self.length and (self.clear_length or 0) > self.length * 1.001:
            faults.append((("length",), "is shorter than the clear length between the faces"))
        if faults:
            raise refusal(faults)
        return self


class HorizontalMember(Member):
    @model_validator(mode="after")
    def _has_no_top_or_bottom_end(self) -> Self:
        at = self.forces.at
        if len(at) and at[at.argmin()] <= max(BOTTOM, TOP):
            place = self.forces.place(int(np.argmin(at)), "at")
            raise refusal([(("forces", *place), "a beam's ends are left and right")])
        return self


class Section(Noted):
    member_model: ClassVar[type[Member]]
    type: str

    @property
    def element(self) -> str:
        """The element type whose rules check it."""
        return self.type


class ConcreteSection(Section):
    detailing: Detailing | None = about("Overrides the document's general notes.")

    @model_validator(mode="before")
    @classmethod
    def _split_pairs_of_spacings(cls, value: Any) -> Any:
        return with_pairs_split(value) if isinstance(value, dict) else value


class Slab(Element):
    """The base of everything listed under `slabs`."""


class Foundation(Element):
    """The base of everything listed under `foundations`."""


class Connection(Element):
    """The base of everything listed under `connections`."""
