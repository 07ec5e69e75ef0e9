"""Draws the plan of tower-floor.ptl as an architect might, with a bow in one balcony: python3 tower-plan.py tower-plan.dxf"""
import sys

import ezdxf

X = {label: 1200 + 312 * i for i, label in enumerate("12345")}
Y = {label: 2400 - 264 * i for i, label in enumerate("ABCD")}


def at(crossing, right=0, down=0):
    """A point in inches from a crossing of the grid, such as "B2"."""
    return X[crossing[1]] + right, Y[crossing[0]] - down


def draw(version="R2010"):
    drawing = ezdxf.new(version)
    drawing.units = ezdxf.units.IN
    plan = drawing.modelspace()

    def on(layer, **more):
        return {"layer": layer, **more}

    bubble = drawing.blocks.new("BUBBLE")
    bubble.add_circle((0, 0), 18)
    bubble.add_attdef("LABEL", (-6, -8), dxfattribs={"height": 16})
    lines = [(label, (x, Y["A"] + 132), (x, Y["D"] - 132), (0, 18)) for label, x in X.items()]
    lines += [(label, (X["1"] - 96, y), (X["5"] + 72, y), (-18, 0)) for label, y in Y.items()]
    for label, start, end, (dx, dy) in lines:
        plan.add_line(start, end, on("S-GRID"))
        plan.add_blockref("BUBBLE", (start[0] + dx, start[1] + dy), on("S-GRID-IDEN")).add_auto_attribs({"LABEL": label})

    # The third value of a point is the bulge of the edge that starts there.
    edge = [
        at("A1", -24, -24), at("A2", 48, -24), at("A2", 48, -84), at("A3", -48, -84), at("A3", -48, -24),
        at("A4", 24, -24), at("B4", 24, -24), at("B5", 24, -24), at("D5", 24, 24),
        at("D3", -48, 24), (*at("D3", -48, 60), -2 / 9), at("D2", 48, 60), at("D2", 48, 24), at("D1", -24, 24),
    ]
    plan.add_polyline2d(edge, format="xyb", close=True, dxfattribs=on("S-SLAB-EDGE"))

    # One block of unit size serves for every rectangular column.
    drawing.blocks.new("COLUMN").add_polyline2d([(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)], close=True)
    posts = "A1 A2 A3 A4 B1 B4 B5 C1 C3 C5 D1 D2 D3 D4".split()
    for centre in [*map(at, posts), at("C2", 24, 42)]:
        plan.add_blockref("COLUMN", centre, on("S-COLS", xscale=24, yscale=24))
    plan.add_blockref("COLUMN", at("C4"), on("S-COLS", xscale=36, yscale=14, rotation=-30))
    plan.add_circle(at("D5", -48, -12), 11, on("S-COLS"))

    # The core's faces are one half, and its mirror image.
    half = [(0, 126), (-162, 126), (-162, -54), (-108, -54), (-108, -42), (-150, -42), (-150, 114), (0, 114)]
    drawing.blocks.new("HALF-CORE").add_polyline2d(half)
    for side in (1, -1):
        plan.add_blockref("HALF-CORE", at("B2", 156), on("S-WALL", xscale=side))

    for name, (left, top), (right, bottom) in [
        ("LIFT", at("B2", 6, -114), at("B2", 108, -36)),
        ("STAIR", at("B3", -168, -114), at("B3", -6, -36)),
    ]:
        plan.add_polyline2d([(left, top), (right, top), (right, bottom), (left, bottom)], close=True, dxfattribs=on("S-SLAB-OPNG"))
        plan.add_line((left, top), (right, bottom), on("S-SLAB-OPNG"))
        plan.add_line((left, bottom), (right, top), on("S-SLAB-OPNG"))
        plan.add_text(name, dxfattribs=on("S-SLAB-OPNG", insert=(left + 30, top - 14), height=9))

    for face in (-3, 3):
        plan.add_line(at("C3", face, 12), at("D3", face, -12), on("A-WALL"))
    plan.add_text("LEVEL 7", dxfattribs=on("A-ANNO", insert=at("D1", 0, 180), height=24))
    return drawing


if __name__ == "__main__":
    ezdxf.options.write_fixed_meta_data_for_testing = True
    draw().saveas(sys.argv[1])
