"""Forces that do not act together become the corners of the box that holds them."""

from dataclasses import replace

import numpy as np

from kaidah.forces.rows import Rows, split_step

_INTERACTING = ("Pu", "Mux", "Muy")


def with_corners(rows: Rows) -> tuple[Rows, set[int]]:
    """Also returns the members that have a row with no Max or Min partner: it takes each sign."""
    is_apart = [not case.concurrent for case in rows.cases]
    if not (any(is_apart) and (apart := np.array(is_apart)[rows.case]).any()):
        return rows, set()
    loose = rows.where(apart)
    steps = [split_step(case.name) for case in rows.cases]
    cases, numbers = list(rows.cases), {}
    for case, (stem, _) in zip(rows.cases, steps, strict=True):
        if not case.concurrent and case._replace(name=stem) not in numbers:
            numbers[case._replace(name=stem)] = len(cases)
            cases.append(case._replace(name=stem))
    stems = [
        numbers.get(c._replace(name=s), -1) for c, (s, _) in zip(rows.cases, steps, strict=True)
    ]
    loose = replace(loose, case=np.array(stems)[loose.case], cases=cases)
    step = np.array([{"": 0, "max": 1, "min": 2}[word] for _, word in steps])[rows.case[apart]]

    order = np.lexsort((loose.at, loose.case, loose.member))
    loose, step = loose.take(order), step[order]
    changes = (np.diff(loose.member) != 0) | (np.diff(loose.case) != 0) | (np.diff(loose.at) != 0)
    starts = np.flatnonzero(np.concatenate([[True], changes]))
    seen, sizes = np.bitwise_or.reduceat(step, starts), np.diff(starts, append=len(loose))
    lone = np.where(seen == 0, sizes == 1, seen != 3)

    boxes, ranges = loose.take(starts), {}
    for name, values in loose.forces.items():
        lo, hi = np.minimum.reduceat(values, starts), np.maximum.reduceat(values, starts)
        boxes.forces[name] = np.where(-lo > hi, lo, hi)
        reach = np.abs(boxes.forces[name])
        ranges[name] = np.where(lone, -reach, lo), np.where(lone, reach, hi)
    box = np.arange(len(boxes))
    for name in _INTERACTING:
        lo, hi = (bound[box] for bound in ranges[name])
        twins = np.flatnonzero(lo < hi)
        again = np.concatenate([np.arange(len(box)), twins])
        boxes, box = boxes.take(again), box[again]
        boxes.forces[name] = np.concatenate([hi, lo[twins]])
    together = replace(rows.where(~apart), cases=cases)
    return together.plus(boxes), set(loose.member[starts[lone]].tolist())
