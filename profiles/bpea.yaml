formatVersion: 1
title: Building performance and energy analysis
source: NISTIR 7687
# What the exchange asks of space boundaries, and of the links to them, is checked by the boundary rules.
boundaryRules: true

definitions:
  envelope: &envelope [IfcWall, IfcSlab, IfcRoof, IfcCurtainWall, IfcDoor, IfcWindow]
  body: &body
    path: representations
    called: 3D body
    where:
      all:
        - path: Items
        - any:
            - { path: RepresentationIdentifier, oneOf: [Body], ignoreCase: true }
            - all:
                - path: RepresentationType
                  pattern: (Advanced)?(SweptSolid|Brep)|Clipping|CSG|SolidModel|SurfaceModel|Tessellation|MappedRepresentation
                  ignoreCase: true
                - not:
                    {
                      path: RepresentationIdentifier,
                      pattern: Axis|FootPrint|Annotation|Profile|Clearance|Lighting|Plan,
                      ignoreCase: true,
                    }
  bodyOrParts: &bodyOrParts
    called: 3D body, nor a part with one
    any: [*body, { path: parts+, where: *body }]
  coordinates: &coordinates
    all: [{ path: RefLatitude }, { path: RefLongitude }]
  named: &named { path: Name|LongName, called: Name or LongName }
  # A part, such as a slab of a roof, may leave the statement to its whole, and a whole to its parts.
  reference: &reference { property: Reference, set: Pset_*Common }
  isExternal: &isExternal { property: IsExternal, set: Pset_*Common, kind: boolean }
  measurableOpening: &measurableOpening
    all: [*body, { path: host, where: *body }]

requirements:
  # Project

  - id: project-present
    title: The file has a project, with a building and a storey.
    severity: fail
    clause: section 3.1.1
    why: The project defines the units and true north. The building and its storeys contain the spaces.
    mend: Write one IfcProject, and an IfcBuilding with at least one IfcBuildingStorey.
    actor: vendor
    must:
      all: [{ path: IfcProject }, { path: IfcBuilding }, { path: IfcBuildingStorey }]

  - id: project-name
    title: The project has a name.
    severity: warn
    clause: section 3.1.1
    why: Analysis results are stored under the project's name.
    mend: Set IfcProject.Name or LongName.
    for: IfcProject
    must: *named

  - id: project-length-unit
    title: The project states one length unit.
    severity: fail
    clause: section 3.1.1
    why: An importer that must guess the unit may get every area and volume wrong.
    mend: List one unit of type LENGTHUNIT in IfcProject.UnitsInContext.
    actor: vendor
    for: IfcProject
    must:
      path: UnitsInContext.Units
      where: { path: UnitType, oneOf: [LENGTHUNIT] }
      called: length unit
      count: 1

  - id: context-type
    title: Each geometric context is of type Model, or Plan for annotation.
    severity: warn
    clause: section 3.1.2
    why: Importers use the context type to select the shapes that they load.
    mend: Set ContextType to 'Model', and to 'Plan' in the context of annotations.
    actor: vendor
    for: IfcGeometricRepresentationContext
    where: { not: { isA: IfcGeometricRepresentationSubContext } }
    must: { path: ContextType, oneOf: [Model, Plan], ignoreCase: true }

  # Site

  - id: site-present
    title: The file has a site.
    severity: fail
    clause: section 3.1.1
    why: The site says where on earth the building stands.
    mend: Write an IfcSite with latitude and longitude, between the project and the building.
    actor: vendor
    must: { path: IfcSite }

  - id: site-location
    title: The site has a latitude and a longitude.
    severity: fail
    clause: section 3.1.1
    why: Latitude and longitude determine the sun path and the weather data.
    mend: Set IfcSite.RefLatitude and RefLongitude, in degrees, minutes and seconds.
    for: IfcSite
    # Terrain and neighbouring plots are sites too, and nested sites need state their place only once.
    where:
      any:
        - path: parts.IfcBuilding
        - all: [{ path: whole.IfcProject }, { not: { path: whole.parts+.IfcSite.parts.IfcBuilding } }]
    must:
      called: RefLatitude and RefLongitude
      any: [*coordinates, { path: whole+.IfcSite, where: *coordinates }]

  - id: site-location-range
    title: The site's latitude and longitude are a place on earth.
    severity: fail
    clause: section 3.1.1
    why: An impossible location gives a wrong sun path.
    mend: Write degrees, minutes, seconds and perhaps millionths. Check that latitude and longitude are not swapped.
    for: IfcSite
    where: *coordinates
    must:
      all:
        - { path: RefLatitude.first, called: degrees of latitude, min: -90, max: 90 }
        - { path: RefLongitude.first, called: degrees of longitude, min: -180, max: 180 }

  - id: site-elevation
    title: The site has an elevation above sea level.
    severity: warn
    clause: section 3.1.1
    why: Air density depends on the elevation. Without it, the analysis uses the elevation of the weather station.
    mend: Set IfcSite.RefElevation.
    for: IfcSite
    where: { path: parts.IfcBuilding }
    must:
      called: RefElevation
      any: [{ path: RefElevation }, { path: whole+.RefElevation }]

  # Building and storeys

  - id: building-name
    title: Each building has a name.
    severity: warn
    clause: section 3.1.1
    why: Results are reported by building.
    mend: Set IfcBuilding.Name or LongName.
    for: IfcBuilding
    must: *named

  - id: building-orientation
    title: The file says where true north is.
    severity: warn
    clause: section 3.1.1
    why: Without it north is the y axis, and solar gains are wrong unless the model was drawn that way.
    mend: Set TrueNorth in the model's IfcGeometricRepresentationContext, even if it is (0, 1).
    actor: vendor
    must:
      called: TrueNorth in a geometric context, nor a map conversion with an x axis
      any:
        - path: IfcGeometricRepresentationContext.TrueNorth
        - path: IfcMapConversion.XAxisAbscissa

  - id: building-elevation
    title: Each building has an elevation.
    severity: warn
    clause: section 3.1.1
    why: The elevation gives the height of the ground floor relative to the terrain.
    mend: Set IfcBuilding.ElevationOfRefHeight.
    actor: vendor
    for: IfcBuilding
    must: { path: ElevationOfRefHeight }

  - id: storey-name
    title: Each storey has a name.
    severity: warn
    clause: section 3.1.1
    why: Zones are grouped and reported by storey.
    mend: Set IfcBuildingStorey.Name or LongName.
    for: IfcBuildingStorey
    must: *named

  - id: storey-elevation
    title: Each storey has an elevation.
    severity: warn
    clause: section 3.1.1
    why: Importers order the storeys by it.
    mend: Set IfcBuildingStorey.Elevation.
    actor: vendor
    for: IfcBuildingStorey
    # IFC4X3 deprecates the attribute.
    where: { schema: [IFC2X3, IFC4] }
    must: { path: Elevation }

  # Building elements

  - id: element-class
    title: Each element that bounds a space has a specific IFC class.
    severity: warn
    clause: section 3.1.3.2
    why: An analysis treats walls, roofs, floors and glazing differently. A proxy does not say which of these it is.
    mend: Export it as IfcWall, IfcSlab, IfcWindow or the like.
    for: IfcElement
    where: { path: boundaries }
    must: { not: { isA: IfcBuildingElementProxy } }

  - id: element-construction
    title: Each wall, slab, roof, door and window that bounds a space names its construction type.
    severity: fail
    clause: section 3.1.3.2
    why: Thermal properties are looked up by the construction's name.
    mend: Write the construction type as Reference in the common property set, such as Pset_WallCommon.
    for: *envelope
    where: { path: boundaries }
    must:
      called: Reference property, name, named type or material to tell its construction by
      any:
        - path: Name|ObjectType
        - *reference
        - path: type.Name
        - path: material
        - { path: whole|parts.IfcElement, where: { any: [*reference, { path: Name }, { path: material }] } }

  - id: element-reference
    title: The construction type is the property Reference of the common property set.
    severity: warn
    clause: section 3.1.2
    why: Importers look for the construction type in Reference. An element's name often contains other text too.
    mend: Write Reference in Pset_WallCommon, Pset_SlabCommon and so on, on the element or its type.
    actor: vendor
    for: *envelope
    # IFC4X3 deprecates the property in favour of the type's name.
    where: { schema: [IFC2X3, IFC4] }
    must:
      called: property Reference in its common property set
      any: [*reference, { path: whole|parts.IfcElement, where: *reference }]

  - id: element-is-external
    title: Each wall, slab, roof, door and window says whether it is external.
    severity: warn
    clause: section 3.1.3.2
    why: It lets an importer confirm what the space boundaries say.
    mend: Write IsExternal as an IfcBoolean in the common property set, on the element or its type.
    actor: vendor
    for: *envelope
    must:
      called: boolean IsExternal in its common property set
      any: [*isExternal, { path: whole|parts.IfcElement, where: *isExternal }]

  - id: element-geometry
    title: Each wall, slab, roof, column and shading device has a 3D body, or parts that do.
    severity: fail
    clause: section 3.1.3.2
    why: An element without a body casts no shade, and its boundaries cannot be checked against it.
    mend: Give it a shape representation named 'Body', or leave it out of the export.
    actor: vendor
    for: [IfcWall, IfcSlab, IfcRoof, IfcCurtainWall, IfcColumn, IfcShadingDevice]
    must:
      called: 3D body, nor a part or whole with one
      any: [*bodyOrParts, { path: whole.IfcElement, where: *body }]

  - id: filling-geometry
    title: Each door and window has a 3D body.
    severity: warn
    clause: section 3.1.3.2
    why: Without one, only its opening and its boundary say where it is.
    mend: Give it a shape representation named 'Body'.
    actor: vendor
    for: [IfcDoor, IfcWindow]
    must: *bodyOrParts

  # Materials

  - id: element-material
    title: Each wall and slab that bounds a space has a material or a construction reference.
    severity: fail
    clause: section 3.1.1
    why: With neither, the heat that passes through it can only be guessed.
    mend: Associate an IfcMaterialLayerSetUsage with it, by IfcRelAssociatesMaterial.
    for: [IfcWall, IfcSlab]
    where: { path: boundaries }
    must:
      called: material and no Reference property
      any: [{ path: material }, *reference, { path: whole|parts.material }]

  - id: element-layers
    title: Each wall and slab has a layer set, placed by a usage.
    severity: warn
    clause: section 3.1.2
    why: The layers give its resistance and mass, and the usage says which layer faces which side.
    mend: Make the RelatingMaterial an IfcMaterialLayerSetUsage, even for one layer.
    actor: vendor
    for: [IfcWall, IfcSlab]
    where: { not: { path: parts } }
    must: { path: material, isA: IfcMaterialLayerSetUsage }

  - id: layer-set-name
    title: Each layer set has a name.
    severity: warn
    clause: section 3.1.1
    why: It becomes the construction's name in the analysis.
    mend: Set IfcMaterialLayerSet.LayerSetName.
    actor: vendor
    for: IfcMaterialLayerSet
    must: { path: LayerSetName }

  - id: layer-set-thickness
    title: Each layer set has a layer with a thickness, and none with a negative one.
    severity: fail
    clause: section 3.1.1
    why: A layer's resistance and mass follow from its thickness.
    mend: List the layers in MaterialLayers, each with its LayerThickness in the project's length unit.
    for: IfcMaterialLayerSet
    where: &inUse { path: IfcMaterialLayerSetUsage(ForLayerSet) }
    must:
      all:
        - { path: MaterialLayers.LayerThickness, called: layer thickness, min: 0 }
        - { path: MaterialLayers.LayerThickness, called: layer thicker than 0, where: { above: 0 } }

  - id: layer-material
    title: Each layer names its material, unless it is an air gap.
    severity: fail
    clause: section 3.1.1
    why: Conductivity and heat capacity are looked up by the material's name.
    mend: Give the layer an IfcMaterial with a Name. For an air gap, set IsVentilated to true or unknown.
    for: IfcMaterialLayerSet
    where: *inUse
    must:
      path: MaterialLayers
      called: layer
      optional: true
      each:
        called: named material
        any: [{ path: Material.Name }, { path: Name }, { path: IsVentilated, oneOf: [true, UNKNOWN] }]

  - id: layer-description
    title: Each layer set has a description, and each of its layers a name and a description.
    severity: warn
    clause: section 3.1.1
    why: They help an analyst to match the layers with a library of materials.
    mend: Set Description on the IfcMaterialLayerSet, and Name and Description on each IfcMaterialLayer.
    actor: vendor
    for: IfcMaterialLayerSet
    # IFC2X3 has no such attributes.
    where: { schema: [IFC4, IFC4X3] }
    must:
      all:
        - path: Description
        - { path: MaterialLayers, called: layer, each: { all: [{ path: Name }, { path: Description }] } }

  # Spaces

  - id: space-name
    title: Each space has a name.
    severity: warn
    clause: section 3.1.1
    why: Loads and results are listed by it.
    mend: Set IfcSpace.Name to the room's number, or LongName to its name.
    for: IfcSpace
    must: *named

  - id: space-type
    title: Each space says what it is used for.
    severity: warn
    clause: section 3.1.1
    why: Occupancy, lighting and set points depend on the use of the space.
    mend: Give it an IfcSpaceType, an ObjectType or a classification.
    for: IfcSpace
    must:
      called: type, ObjectType, classification or occupancy type
      any:
        - path: type|ObjectType|classifications
        - { property: OccupancyType, set: Pset_SpaceOccupancyRequirements }
        - { property: [Category, Reference], set: Pset_SpaceCommon }

  - id: space-inside-or-outside
    title: Each space says whether it is inside or outside.
    severity: warn
    clause: section 3.1.1
    why: A balcony that is read as a room is heated, and the wall behind it is not exposed to the weather.
    mend: Set InteriorOrExteriorSpace in IFC2X3, and Pset_SpaceCommon.IsExternal in later schemas.
    actor: vendor
    for: IfcSpace
    must:
      called: statement of whether it is inside or outside
      any:
        - { path: InteriorOrExteriorSpace|PredefinedType, oneOf: [INTERNAL, EXTERNAL, SPACE] }
        - { property: IsExternal, set: Pset_SpaceCommon, kind: boolean }

  - id: space-geometry
    title: Each inside space has a 3D body, or parts that do.
    severity: fail
    clause: section 3.1.1
    why: The body gives the volume of air to heat and cool.
    mend: Give it a shape representation named 'Body'. A footprint is not enough.
    actor: vendor
    for: IfcSpace
    where:
      not:
        any:
          - { path: InteriorOrExteriorSpace|PredefinedType, oneOf: [EXTERNAL] }
          - { property: IsExternal, set: Pset_SpaceCommon, oneOf: [true] }
    must: *bodyOrParts

  # Openings

  - id: opening-meets-host
    title: The opening of a door or window touches the element that it voids.
    severity: fail
    clause: section 3.1.2
    why: Otherwise the door or window is counted in the wrong wall.
    mend: Place the opening relative to its host, and name that host in IfcRelVoidsElement.
    actor: vendor
    for: IfcOpeningElement
    where: { all: [{ path: fillings }, *measurableOpening] }
    must: { computed: opening-meets-host }

  - id: opening-within-host
    title: Each opening stays within the bounding box of the element that it voids.
    severity: warn
    clause: section 3.1.2
    why: An importer that takes sizes from the opening gets a larger void than the real one.
    mend: Extrude the opening through its host's thickness and no further.
    actor: vendor
    for: IfcOpeningElement
    where: *measurableOpening
    must: { computed: opening-within-host }
