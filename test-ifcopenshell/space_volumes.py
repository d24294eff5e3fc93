"""Prints, for each order on standard input, by how many cubic metres each space of a copy exceeds that of its input."""

import json
import sys

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.shape


def volumes_in(path):
    settings = ifcopenshell.geom.settings()
    volumes = {}
    for space in ifcopenshell.open(path).by_type("IfcSpace"):
        if space.Representation:
            shape = ifcopenshell.geom.create_shape(settings, space)
            volumes[space.GlobalId] = ifcopenshell.util.shape.get_volume(shape.geometry)
    return volumes


def growth(order):
    before = volumes_in(order["input"])
    return {name: volume - before.get(name, 0) for name, volume in volumes_in(order["copy"]).items()}


print(json.dumps([growth(order) for order in json.load(sys.stdin)]))
