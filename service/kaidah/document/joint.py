"""A beam-column joint, of concrete or of steel."""

from functools import cached_property
from typing import Annotated, ClassVar, Self

from pydantic import model_validator

from kaidah.basics.errors import quoted
from kaidah.document.bars import HoopsOrNone
from kaidah.document.bases import Element
from kaidah.document.fields import Place, about, measure, needed, null_is, refusal
from kaidah.document.grades import ConcreteStrength
from kaidah.document.references import MemberId

BeamPair = Annotated[tuple[MemberId | None, MemberId | None], null_is((None, None))]
_Offset = Annotated[Annotated[float, measure("mm", 0, 5000)] | None, null_is(0)]
_PLACES: dict[str, Place] = {
    **{key: (key,) for key in ("column_below", "column_above")},
    **{f"{key}[{n}]": (key, n) for key in ("beams_along_h", "beams_along_b") for n in (0, 1)},
}


class Joint(Element):
    CONCRETE_KEYS: ClassVar[set[str]] = {"ties", "fc", "offset_along_h", "offset_along_b"}

    column_below: MemberId | None = needed("The column under the joint, or null.")
    column_above: MemberId | None = needed("The column over the joint, or null at a roof.")
    beams_along_h: BeamPair = needed(
        "The beams that run along the column's h: [ends here, starts here].", ["B-1", None]
    )
    beams_along_b: BeamPair = needed("The same along the column's b, or null.")
    ties: HoopsOrNone = about("Concrete only: the hoops within the joint.", "4D13-100")
    fc: ConcreteStrength | None = about(
        "Concrete only: the joint's own strength. Default: that of its weakest member.", 35
    )
    offset_along_h: _Offset = about(
        "Concrete only: from the column's centre to the axis of the beams along h.", 100
    )
    offset_along_b: _Offset = about("The same for the beams along b.", 0)

    @property
    def _ids(self) -> tuple[str | None, ...]:
        return self.column_below, self.column_above, *self.beams_along_h, *self.beams_along_b

    @cached_property
    def members(self) -> dict[str, str]:
        """The ids that it names, by their path within the joint."""
        return {path: name for path, name in zip(_PLACES, self._ids, strict=True) if name}

    @model_validator(mode="after")
    def _names_each_member_once(self) -> Self:
        first: dict[str, Place] = {}
        faults = [
            (place, f"{quoted(name)} is already in {first[name][0]}")
            for place, name in zip(_PLACES.values(), self._ids, strict=True)
            if name and first.setdefault(name, place) != place
        ]
        if faults:
            raise refusal(faults)
        return self
