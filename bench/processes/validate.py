"""Runs IfcOpenShell's validator on a file, with its EXPRESS rules if --rules follows."""

import sys

import ifcopenshell.validate

ifcopenshell.validate.validate(sys.argv[1], ifcopenshell.validate.json_logger(), express_rules="--rules" in sys.argv)
