"""Holds PTLang's plate against CalculiX's solid bricks, for beams-and-step.ptl. In pounds and inches, with z downward.

usage: compare.py PTLANG        With PTLANG_UPDATE=1 it writes its table in docs/reference/verification.md.
"""
import itertools
import json
import math
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
PAGE = HERE.parent.parent / "docs/reference/verification.md"
MODULUS, WEIGHT, PRESSURE, MID_PLANE, SIDE, HEIGHT = 4e6, 150 / 1728, 50 / 144, 4, 24, 120
COLUMNS = {f"{row}/{i + 1}": (312 * i, y) for row, y in (("A", 0), ("B", 288)) for i in range(3)}

# Each block of concrete, as its ranges of x, y and z: the slab, the fold, the low slab and the two beams.
BLOCKS = [
    ((-24, 360), (-24, 312), (0, 8)),
    ((360, 384), (-24, 312), (0, 11)),
    ((384, 648), (-24, 312), (3, 11)),
    ((0, 624), (-6, 6), (0, 22)),
    ((306, 318), (0, 288), (0, 22)),
]

# The nodes of a C3D20 in its own order, in halves of its sides.
RING = [(0, 0), (2, 0), (2, 2), (0, 2)]
MIDDLES = [(1, 0), (2, 1), (1, 2), (0, 1)]
BRICK = [(*at, z) for ring, z in ((RING, 0), (RING, 2), (MIDDLES, 0), (MIDDLES, 2), (RING, 1)) for at in ring]

# Like columns above and below: 12EI/H³ and 4EI/H from each, whose couplings cancel, and EA/H from the one below.
BENDING = MODULUS * SIDE**4 / 12
SWAY, SHORTENING, TURNING = 24 * BENDING / HEIGHT**3, MODULUS * SIDE**2 / HEIGHT, 8 * BENDING / HEIGHT

# A share of the largest value of each kind, as for the reference floors.
TOLERANCES = {"Deflection": 0.03, "Load": 0.015, "Moment": 0.04}


def divisions(axis, probes):
    """The ends of the bricks along an axis, which meet every edge and every probe."""
    ends = {end for block in BLOCKS for end in block[axis]}
    if axis < 2:
        ends |= {at[axis] + way * SIDE / 2 for at in COLUMNS.values() for way in (-1, 1)} | {at[axis] for at in probes.values()}
    ends = sorted(ends)
    places = [ends[0]]
    for start, end in zip(ends, ends[1:]):
        count = math.ceil((end - start) / 16)
        places += [start + (end - start) * (i + 1) / count for i in range(count)]
    return list(zip(places, places[1:]))


def in_concrete(*point):
    return any(all(start < place < end for place, (start, end) in zip(point, block)) for block in BLOCKS)


def bricks(probes):
    """The nodes by their places, and each brick's nodes with whether it is the top one."""
    nodes, found = {}, []
    for sides in itertools.product(*(divisions(axis, probes) for axis in range(3))):
        x, y, z = ((start + end) / 2 for start, end in sides)
        if in_concrete(x, y, z):
            places = [tuple(round(a + (b - a) * half / 2, 6) for (a, b), half in zip(sides, halves)) for halves in BRICK]
            found.append(([nodes.setdefault(place, len(nodes) + 1) for place in places], not in_concrete(x, y, sides[2][0] - 0.1)))
    return nodes, found


def footprint(nodes, centre, moves, turns):
    """Equations that make the concrete over a column one rigid body. One node has its movements, and another its slopes and its turn."""
    for (x, y, z), node in nodes.items():
        dx, dy, dz = x - centre[0], y - centre[1], z - MID_PLANE
        if max(abs(dx), abs(dy)) <= SIDE / 2:
            for way, factors in enumerate(((-dz, 0, -dy), (0, -dz, dx), (dx, dy, 0)), 1):
                terms = [(node, way, -1), (moves, way, 1)] + [(turns, i, factor) for i, factor in enumerate(factors, 1) if factor]
                yield f"{len(terms)}\n" + ",".join(f"{at},{own},{factor:.6f}" for at, own, factor in terms)


def deck(nodes, solid, seats):
    lines = ["*NODE,NSET=EVERY", *(f"{node},{x},{y},{z}" for (x, y, z), node in nodes.items())]
    lines += [f"{node},0,0,0" for seat in seats.values() for node in seat]
    lines.append("*ELEMENT,TYPE=C3D20R,ELSET=SOLID")
    for number, (own, _) in enumerate(solid, 1):
        lines.append(f"{number},{','.join(map(str, own[:15]))},\n{','.join(map(str, own[15:]))}")
    numbers = itertools.count(len(solid) + 1)
    for i, (which, way, stiffness) in enumerate(((0, 1, SWAY), (0, 2, SWAY), (0, 3, SHORTENING), (1, 1, TURNING), (1, 2, TURNING))):
        lines += [f"*ELEMENT,TYPE=SPRING1,ELSET=SPRINGS{i}", *(f"{next(numbers)},{seat[which]}" for seat in seats.values())]
        lines += [f"*SPRING,ELSET=SPRINGS{i}", str(way), f"{stiffness:.6e}"]
    lines += ["*EQUATION", *(line for name, seat in seats.items() for line in footprint(nodes, COLUMNS[name], *seat))]
    lines += ["*MATERIAL,NAME=MIX", "*ELASTIC", f"{MODULUS},0.2", "*DENSITY", f"{WEIGHT:.8f}", "*SOLID SECTION,ELSET=SOLID,MATERIAL=MIX"]
    lines += ["*STEP", "*STATIC", "*DLOAD", "SOLID,GRAV,1,0,0,1"]
    lines += [f"{number},P1,{PRESSURE:.8f}" for number, (_, top) in enumerate(solid, 1) if top]
    return "\n".join([*lines, "*NODE PRINT,NSET=EVERY", "U", "*END STEP", ""])


def movements(text):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "floor.inp").write_text(text)
        run = subprocess.run(["ccx", "floor"], cwd=folder, capture_output=True, text=True, timeout=600)
        if run.returncode or "*ERROR" in run.stdout:
            sys.exit(f"CalculiX failed:\n{run.stdout[-1000:]}")
        rows = (line.split() for line in Path(folder, "floor.dat").read_text().splitlines())
        return {int(row[0]): [float(each) for each in row[1:]] for row in rows if len(row) == 4 and row[0].isdigit()}


def values(floor):
    """Each as its kind, its place, its unit, CalculiX's figure and PTLang's."""
    probes = {probe["name"]: (12 * probe["x"], 12 * probe["y"]) for probe in floor["probes"]}
    nodes, solid = bricks(probes)
    seats = {name: (len(nodes) + 2 * i + 1, len(nodes) + 2 * i + 2) for i, name in enumerate(COLUMNS)}
    moved = movements(deck(nodes, solid, seats))
    for probe in floor["probes"]:
        yield "Deflection", probe["name"], "in", moved[nodes[(*probes[probe["name"]], 8)]][2], probe["deflection"]["dead"]
    for column in floor["columns"]:
        moves, turns = (moved[node] for node in seats[column["name"]])
        yield "Load", column["name"], "kip", SHORTENING * moves[2] / 1000, column["load"]["dead"]
        for axis, slope in zip("XY", turns):
            yield "Moment", f"{column['name']} along {axis.lower()}", "kip-ft", TURNING * slope / 12000, column[f"momentAlong{axis}"]["dead"]


def main():
    command = [sys.argv[1], "results", str(HERE / "beams-and-step.ptl"), "--format", "json", "--units", "us"]
    found = list(values(json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout)["floors"][0]))
    table, faults = ["| Quantity | Unit | CalculiX | PTLang | Difference |", "| --- | --- | --- | --- | --- |"], []
    for kind, share in TOLERANCES.items():
        own = [value[1:] for value in found if value[0] == kind]
        largest = max(abs(solid) for _, _, solid, _ in own)
        for place, unit, solid, plate in own:
            if not abs(plate - solid) <= share * largest:
                faults.append(f"{kind} at {place} is {plate:.4g} {unit}, and {solid:.4g} in CalculiX")
            if kind == "Deflection" or "/3" not in place and abs(solid) > largest / 4:
                digits = 3 if unit == "in" else 1
                table.append(f"| {kind}, {place} | {unit} | {solid:.{digits}f} | {plate:.{digits}f} | {round(100 * (plate / solid - 1))}% |")

    page = PAGE.read_text(encoding="utf-8")
    current = re.sub(r"(?s)(?<=<!-- calculix -->\n).*(?=<!-- /calculix -->)", "\n" + "\n".join(table) + "\n\n", page)
    if os.environ.get("PTLANG_UPDATE") == "1":
        PAGE.write_text(current, encoding="utf-8")
    elif current != page:
        faults.append("docs/reference/verification.md is out of date. Run .ci/plates with PTLANG_UPDATE=1.")
    print(*faults, f"{len(found) + 1 - len(faults)} passed, {len(faults)} failed", sep="\n")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
