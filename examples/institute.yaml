# Supplies the thermal data that the office building "AC20-Institute-Var-2" of the Karlsruhe Institute of Technology
# lacks. The values are examples, not those of a real building. docs/settings.md explains each key.
formatVersion: 1
profiles: simulation

# The model has 0 for each value of these materials. * stands for any text.
materials:
  Kalksandstein*: { conductivity: 0.99, density: 1800, specificHeat: 1000 }
  Stahlbeton*: { conductivity: 2.3, density: 2300, specificHeat: 1000 }
  Aluminium*: { conductivity: 160, density: 2800, specificHeat: 880 }

constructions:
  IfcWindow: { uValue: 1.3, solarHeatGain: 0.6 }
  IfcDoor: { uValue: 1.8 }

# "*" alone fills only what the model lacks.
spaces:
  '*': { areaPerPerson: 15, lighting: 8, equipment: 10, heating: 20, cooling: 26 }
  Dachboden*: { heated: false }
