"""Small packs and projects, written on the spot."""

import yaml

LABEL = {"es": "Valor", "en": "Value"}
NOTATION = {"L": "length", "t": "thickness", "H": "height", "system": "system"}
NOTATION |= {"direction": "direction", "P": "loads.P", "V_u": "loads.Vu", "f_m": "masonry.fm"}


def write_pack(folder, *rules, **manifest):
    """A pack in `folder`. A rule is YAML text, or a dict in which labels may be left out."""
    folder.mkdir(parents=True, exist_ok=True)
    head = {"format": 1, "id": folder.name, "title": LABEL, "notation": {"wall": NOTATION}}
    (folder / "pack.yaml").write_text(yaml.safe_dump(head | manifest), "utf-8")
    for number, rule in enumerate(rules, 1):
        if isinstance(rule, dict):
            rule = {"clause": str(number), "element": "wall"} | rule
            for name, spec in rule.get("define", {}).items():
                spec = spec if isinstance(spec, dict) else {"value": spec}
                rule["define"][name] = {"label": dict(LABEL)} | spec
            rule = yaml.safe_dump(rule, sort_keys=False)
        (folder / f"r{number}.yaml").write_text(rule, "utf-8")
    return folder


def project(*walls, **more):
    listed = [{"id": f"M{number}", "storey": "1"} | wall for number, wall in enumerate(walls, 1)]
    return {"format": 1, "name": "Casa", "units": "mks", "walls": listed} | more


def statuses(result, topic):
    return [row.status for row in result.checks if row.topic == topic]


def values(result, name):
    return [row.value for row in result.values if row.name == name]


def write_catalogue(folder, *clauses):
    """A row is a clause's number, or a dict in which all but that may be left out."""
    usual = {"title": LABEL, "summary": LABEL, "kind": "computed", "stage": "design"}
    rows = [usual | (row if isinstance(row, dict) else {"clause": row}) for row in clauses]
    (folder / "clauses.yaml").write_text(yaml.safe_dump({"clauses": rows}), "utf-8")
    return folder


def cases(*pairs, **more):
    """A value from pairs of a condition, which may be empty, and a formula."""
    listed = [{"value": value} | ({"when": when} if when else {}) for when, value in pairs]
    return {"cases": listed} | more
