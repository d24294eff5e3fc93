import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { IfcFile } from '../../../src/ifc/file/ifc-file.js';
import { recordFileFaults } from '../../../src/ifc/validation/file-faults.js';
import { packagePath } from '../../../src/platform/node.js';
import { stepFile } from '../../support/judging.js';

export const REFERENCE = readFileSync(packagePath('reference-ifc', 'case1-metric.ifc'), 'latin1');

const BASE = `#1=IFCORGANIZATION($,'o',$,$,$);#2=IFCPERSON($,'p',$,$,$,$,$,$);#3=IFCPERSONANDORGANIZATION(#2,#1,$);
#4=IFCAPPLICATION(#1,'1','App','app');#5=IFCOWNERHISTORY(#3,#4,$,.NOCHANGE.,$,$,$,0);
#10=IFCCARTESIANPOINT((0.,0.,0.));#11=IFCDIRECTION((0.,0.,1.));#12=IFCDIRECTION((1.,0.,0.));
#13=IFCAXIS2PLACEMENT3D(#10,$,$);#14=IFCLOCALPLACEMENT($,#13);#15=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,$,#13,$);
#20=IFCCARTESIANPOINT((0.,0.));#21=IFCCARTESIANPOINT((1.,0.));#22=IFCCARTESIANPOINT((1.,1.));#23=IFCCARTESIANPOINT((0.,1.));
#24=IFCDIRECTION((1.,0.));#25=IFCAXIS2PLACEMENT2D(#20,$);#26=IFCPOLYLINE((#20,#21,#22,#20));
#27=IFCCARTESIANPOINT((1.,0.,0.));#28=IFCCARTESIANPOINT((1.,1.,0.));#29=IFCPOLYLINE((#10,#27,#28,#10));
#30=IFCRECTANGLEPROFILEDEF(.AREA.,$,#25,1.,1.);#31=IFCEXTRUDEDAREASOLID(#30,#13,#11,1.);
#32=IFCPLANE(#13);#33=IFCHALFSPACESOLID(#32,.T.);#34=IFCVECTOR(#24,1.);#35=IFCLINE(#20,#34);
#36=IFCSHAPEREPRESENTATION(#15,'Body','SweptSolid',(#31));#37=IFCPRODUCTDEFINITIONSHAPE($,$,(#36));
#40=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#41=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);#42=IFCUNITASSIGNMENT((#40,#41));
#43=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);#44=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);
#50=IFCPROJECT(@,$,$,$,(#15),#42);#51=IFCBUILDING(@,$,$,$,$,.ELEMENT.,$,$,$);#52=IFCRELAGGREGATES(@,#50,(#51));
#53=IFCBUILDINGSTOREY(@,$,$,$,$,.ELEMENT.,$);#54=IFCRELAGGREGATES(@,#51,(#53));`;

/** A valid file, with these instances on line 22. `@` stands for the four attributes of IfcRoot. */
export function fileWith(data, schema = 'IFC2X3') {
  let count = 0;
  const root = () => `'${String(count++).padStart(22, '0')}',#5,$,$`;
  return stepFile(`${BASE}\n${data}`.replaceAll('@', root), schema);
}

export function faultsIn(content) {
  const file = new IfcFile(Buffer.from(content), 'a.ifc');
  recordFileFaults(file);
  return file.faults.all();
}

/**
 * Two tests for each row, whose instances hold choices written `{valid|faulty}`. The first file has no fault,
 * and the second exactly one, of this rule.
 */
export function describeRule(rule, rows: [data: string, message: RegExp, schema?: string][]) {
  describe(rule, () => {
    for (const [data, message, schema] of rows) {
      const faults = (choice) => faultsIn(fileWith(data.replace(/\{([^|]*)\|([^}]*)\}/g, choice), schema));
      it(`passes without ${message}`, () => assert.deepEqual(faults('$1'), []));
      it(`finds ${message}`, () => {
        const found = faults('$2');
        assert.deepEqual(
          found.map((fault) => fault.rule),
          [rule],
          JSON.stringify(found),
        );
        assert.match(found[0].message, message);
      });
    }
  });
}
