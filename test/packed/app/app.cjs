const express = require('express');
const { openApi, ruleset, validate } = require('formgate/express');

/** Each route needs something that is loaded on first use. */
module.exports = (tempDir) =>
  express()
    .post('/', validate({ name: 'required', doc: 'file', pic: 'image|maxWidth:4' }, { tempDir }), (req, res) =>
      res.json({ name: req.body.name, type: (req.body.doc ?? req.body.pic)?.type }),
    )
    .get('/path', validate({ path: 'filePath:.' }), (req, res) =>
      res.json(ruleset({ path: 'filePath:.' }).parse(req.query)),
    )
    .get('/whole', validate.route({ cookies: { n: 'int' }, responses: { 200: {} } }), (req, res) =>
      res.json(openApi(req.app, { info: { title: 'a', version: '1' } }).paths['/whole'].get.responses[200].description),
    )
    .use((error, _req, res, _next) => res.status(500).json({ code: error.code, message: error.message }));
