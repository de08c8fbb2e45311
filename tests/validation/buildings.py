"""Varied buildings for measuring each slab method against the shell model. They were fixed before any was run."""

MATERIALS = {
    "steel": {"type": "steel", "E": "200 GPa", "Fy": "345 MPa"},
    "concrete": {"type": "concrete", "fc": "30 MPa", "fy": "420 MPa"},
}


def _building(bays, spacing, stories, columns, beam, slab, **more):
    def section(given):
        if isinstance(given, str):
            return {"material": "steel", "shape": given}
        return {"material": "concrete", "depth": f"{given[0]} mm", "width": f"{given[1]} mm"}

    columns = columns if isinstance(columns, list) else [columns] * (len(bays) + 1)
    sections = {f"c{k}": section(column) for k, column in enumerate(columns)}
    story = {"height": "3.6 m", "repeat": stories, "columns": list(sections), "slab": "floor", "dead": "6.5 kPa"}
    if beam:
        sections["beam"], story["beams"] = section(beam), "beam"
    slab = slab if isinstance(slab, dict) else {"thickness": f"{slab} mm"}
    return {
        "bays": [f"{bay} m" for bay in bays],
        "transverse_span": f"{spacing} m",
        "materials": MATERIALS,
        "sections": sections,
        "slabs": {"floor": {"material": "concrete", **slab}},
        "stories": [story],
        **more,
    }


EDGE = {"position": "edge"}
DECK = {"thickness": "80 mm", "deck_height": "75 mm"}
DROP = {"thickness": "200 mm", "drop_panel": {"length": "2.5 m", "width": "2.5 m", "thickness": "280 mm"}}

BUILDINGS = {
    "steel": [
        _building([7, 7], 6, 3, "W14X132", "W21X68", 150),
        _building([9, 9, 9], 9, 4, "W14X257", "W30X99", DECK),
        _building([6], 4, 1, "W12X96", "W16X36", 120),
        _building([5, 8, 6], 6, 3, "W14X145", "W18X50", 130),
        _building([8, 4, 8], 7, 2, ["W14X120", "W14X211", "W14X211", "W14X120"], "W24X62", DECK),
        _building([7.5, 7.5], 8, 3, "W14X176", "W24X76", DECK, overhang="0.6 m", **EDGE),
        _building([6, 9], 6, 2, "W14X159", "W21X57", 140, **EDGE),
        _building([6, 6], 3, 6, "W24X131", "W18X40", 110, base="pinned"),
    ],
    "concrete": [
        _building([6, 6], 6, 3, (500, 500), (600, 300), 150),
        _building([8, 8, 8], 6, 4, (700, 600), (750, 400), 180),
        _building([5], 5, 1, (400, 400), (450, 300), 130),
        _building([4, 7, 5], 5, 3, (500, 400), (550, 300), 140),
        _building([7, 3.5, 7], 6, 2, [(450, 450), (600, 600), (600, 600), (450, 450)], (500, 350), 160),
        _building([6, 6, 6], 7, 3, (550, 550), (600, 350), 170, **EDGE),
        _building([5, 7.5], 6, 2, (500, 500), (550, 300), 150, overhang="1.2 m", **EDGE),
        _building([6, 6], 5, 5, (600, 400), (350, 600), 200),
    ],
    "flat": [
        _building([6, 6, 6], 6, 3, (500, 500), None, 220),
        _building([7.5, 7.5], 5.5, 4, (650, 650), None, 260),
        _building([5], 6, 1, (450, 450), None, 200),
        _building([5, 7, 6], 6, 3, (550, 550), None, 230),
        _building([7, 4.5, 7], 6, 2, [(400, 600), (700, 500), (700, 500), (400, 600)], None, 240),
        _building([6, 6, 6], 6, 3, (500, 500), None, 220, **EDGE),
        _building([5.5, 7], 6, 2, (500, 500), None, 220, overhang="1.1 m", end_overhang="1.1 m", **EDGE),
        _building([7.5, 7.5, 7.5], 7.5, 3, (550, 550), None, DROP),
    ],
}
