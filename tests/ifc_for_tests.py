"""Small IFC models, made in metres."""

import pytest

from dictamen.importers.models.read import model_in

run = pytest.importorskip("ifcopenshell.api").run
pytest.importorskip("ifcopenshell.api.project")


class House:
    def __init__(self, **levels):
        self.model = model = run("project.create_file", version="IFC4")
        run("root.create_entity", model, ifc_class="IfcProject")
        run("unit.assign_unit", model, length={"is_metric": True, "raw": "METERS"})
        self.context = run("context.add_context", model, context_type="Model")
        self.storeys = {name: self.add("IfcBuildingStorey", name, z) for name, z in levels.items()}

    def point(self, at):
        return self.model.createIfcCartesianPoint(tuple(map(float, at)))

    def add(self, kind, name, z=0):
        made = run("root.create_entity", self.model, ifc_class=kind, name=name)
        place = self.model.createIfcAxis2Placement3D(self.point((0, 0, z)))
        made.ObjectPlacement = self.model.createIfcLocalPlacement(None, place)
        return made

    def solid(self, kind, name, outline, depth, *, z=0, upright=True, axis=(), layers=()):
        """An outline in x and z, drawn out along -y; or else one in plan, drawn upwards."""
        model, made = self.model, self.add(kind, name, z)
        up, front = (model.createIfcDirection(to) for to in ((0.0, 0.0, 1.0), (0.0, -1.0, 0.0)))
        corners = list(map(self.point, outline))
        ring = model.createIfcPolyline([*corners, corners[0]])
        place = model.createIfcAxis2Placement3D(
            self.point((0, 0, 0)),
            front if upright else up,
            model.createIfcDirection((1.0, 0.0, 0.0)),
        )
        profile = model.createIfcArbitraryClosedProfileDef("AREA", None, ring)
        body = model.createIfcExtrudedAreaSolid(profile, place, up, depth)
        views = [model.createIfcShapeRepresentation(self.context, "Body", "SweptSolid", [body])]
        if axis:
            line = model.createIfcPolyline([self.point((x, 0)) for x in axis])
            views.append(
                model.createIfcShapeRepresentation(self.context, "Axis", "Curve2D", [line])
            )
        made.Representation = model.createIfcProductDefinitionShape(None, None, views)
        if layers:
            built = [model.createIfcMaterialLayer(model.createIfcMaterial(m), t) for m, t in layers]
            material = model.createIfcMaterialLayerSet(built)
            model.createIfcRelAssociatesMaterial("0" * 22, None, None, None, [made], material)
        return made

    def wall(self, name="M1", outline=None, depth=0.15, storey="PB", **options):
        made = self.solid("IfcWall", name, outline or box(6, 2.7), depth, **options)
        self.model.createIfcRelContainedInSpatialStructure(
            "1" * 22, None, None, None, [made], self.storeys[storey]
        )
        return self

    def read(self):
        imported = model_in(self.model.to_string().encode(), "casa.ifc")
        told = "\n".join(remark.en for remark in (*imported.left_out, *imported.warnings))
        return imported.project.data, told


def box(width, height):
    return [(0, 0), (width, 0), (width, height), (0, height)]
