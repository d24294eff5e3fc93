// Opens a file in web-ifc and, with --every-line, reads each of its instances.
const { IfcAPI } = require('web-ifc');

const api = new IfcAPI();
api.Init().then(() => {
  const model = api.OpenModel(require('node:fs').readFileSync(process.argv[2]));
  if (model < 0) throw new Error('web-ifc did not open the file.');
  if (process.argv[3] !== '--every-line') return;
  const ids = api.GetAllLines(model);
  for (let i = 0, count = ids.size(); i < count; i++) api.GetLine(model, ids.get(i));
});
