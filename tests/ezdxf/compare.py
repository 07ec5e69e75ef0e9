"""Imports drawings that ezdxf has written, and holds the floors against each other: python3 compare.py PTLANG"""
import io
import math
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import ezdxf
from ezdxf.math import Matrix44

sys.dont_write_bytecode = True
EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
sys.path.insert(0, str(EXAMPLES))
draw_tower = __import__("tower-plan").draw


def run(path, *options):
    return subprocess.run([sys.argv[1], "import", str(path), *options], capture_output=True, text=True, timeout=300)


def floor_of(drawing, *options):
    """The printed file, without the notes at its head."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "tower-plan.dxf")
        drawing.saveas(path)
        result = run(path, *options)
    assert result.returncode == 0, result.stderr
    return result.stdout[result.stdout.index("let storey"):]


def assert_same(one, other):
    differing = [pair for pair in zip(one.splitlines(), other.splitlines()) if pair[0] != pair[1]]
    assert one == other, differing[:3]


def exploded(drawing, kinds):
    """ezdxf's own arithmetic takes them apart. It leaves layer 0 as it is, so that is set here."""
    plan = drawing.modelspace()
    while whole := list(plan.query(kinds)):
        for entity in whole:
            layer = entity.dxf.layer
            for part in entity.explode():
                if part.dxf.layer == "0":
                    part.dxf.layer = layer
    return drawing


def tower_in(version):
    # R12 has no units.
    assert_same(TOWER, floor_of(draw_tower(version), *(["--units", "in"] if version == "R12" else [])))


def tower_as_loose_lines_and_arcs():
    assert_same(TOWER, floor_of(exploded(draw_tower(), "INSERT POLYLINE")))


def tower_in_feet_and_turned():
    drawing = draw_tower()
    drawing.units = ezdxf.units.FT
    for entity in drawing.modelspace():
        entity.transform(Matrix44.scale(1 / 12) @ Matrix44.z_rotate(math.radians(31.7)) @ Matrix44.translate(1.9e6, 6.4e5, 120))
    assert_same(TOWER, floor_of(drawing))


def tower_in_binary():
    stream = io.BytesIO()
    draw_tower().write(stream, fmt="bin")
    result = subprocess.run([sys.argv[1], "import", "-"], input=stream.getvalue(), capture_output=True, timeout=300)
    assert (result.returncode, result.stdout) == (2, b"") and b"binary DXF" in result.stderr, result.stderr


def nested_blocks(seed):
    """Columns, walls and curved openings, two blocks deep, each turned, scaled and mirrored at random. In millimetres."""
    chance = random.Random(seed)
    drawing = ezdxf.new(chance.choice(["R2000", "R2007", "R2018"]))
    drawing.units = ezdxf.units.MM
    plan = drawing.modelspace()
    plan.add_lwpolyline([(-5e3, -5e3, 0), (25e3, -5e3, 0.2), (25e3, 25e3, 0), (-5e3, 25e3, 0)], "xyb", close=True, dxfattribs={"layer": "Slab"})
    for i, (number, letter) in enumerate(["1A", "2Б", "3В"]):
        for label, start, end in [(number, (1e4 * i, 3e4), (1e4 * i, -6e3)), (letter, (-6e3, 1e4 * i), (3e4, 1e4 * i))]:
            plan.add_line(start, end, {"layer": "Grid"})
            plan.add_mtext(f"{{\\C1;{label}}}", {"layer": "Grid", "insert": start, "char_height": 300})

    def insert(layout, name, at, **more):
        scale = chance.uniform(0.9, 1.1)
        signs = {"xscale": scale * chance.choice([1, -1]), "yscale": scale * chance.choice([1, -1])}
        layout.add_blockref(name, at, {"rotation": chance.uniform(0, 360), **signs, **more})

    shapes = {name: drawing.blocks.new(name, base_point=(100, 50)) for name in ["PIER", "ROUND", "HOLE", "WALL"]}
    shapes["PIER"].add_lwpolyline([(0, 0), (700, 0), (700, 400), (0, 400)], close=True)
    shapes["ROUND"].add_circle((-200, 100), 300, {"extrusion": (0, 0, -1)})
    shapes["HOLE"].add_lwpolyline([(0, 0, 0), (900, 0, 0.5), (900, 700, 0), (0, 600, 0)], "xyb", close=True)
    shapes["WALL"].add_lwpolyline([(0, 0), (1200, 0), (1200, 250), (0, 250)], close=True)
    bay = drawing.blocks.new("BAY")
    for name, at, layer in [("PIER", (0, 0), "0"), ("ROUND", (2500, 0), "0"), ("HOLE", (0, 2500), "Openings"), ("WALL", (-2400, 0), "Walls")]:
        insert(bay, name, at, layer=layer)
    for at in [(1e4 * i, 1e4 * j) for i in range(3) for j in range(3)]:
        insert(plan, "BAY", at, layer="Columns")

    floor = floor_of(drawing)
    assert [floor.count(word) for word in ["shift = ", "at = ", "\n  opening ", "\n  wall "]] == [9] * 4, floor
    assert "span В-Б { length = 10 m }" in floor, floor
    assert_same(floor, floor_of(exploded(drawing, "INSERT")))


kept = run(EXAMPLES / "tower-plan.dxf").stdout
TOWER = kept[kept.index("let storey"):]
cases = [(tower_in, version) for version in ["R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018"]]
cases += [(tower_as_loose_lines_and_arcs,), (tower_in_feet_and_turned,), (tower_in_binary,)]
cases += [(nested_blocks, seed) for seed in range(6)]
failed = 0
for case, *arguments in cases:
    try:
        case(*arguments)
    except AssertionError as fault:
        failed += 1
        print(f"FAILED {case.__name__} {arguments}: {fault}")
print(f"{len(cases) - failed} passed, {failed} failed")
sys.exit(failed > 0)
