const express = require('express');
const { ruleset, validate } = require('formgate/express');

/** Each route needs something that is loaded on first use. */
module.exports = (tempDir) =>
  express()
    .post('/', validate({ name: 'required', doc: 'file', pic: 'image|maxWidth:4' }, { tempDir }), (req, res) =>
      res.json({ name: req.body.name, type: (req.body.doc ?? req.body.pic)?.type }),
    )
    .get('/path', validate({ path: 'filePath:.' }), (req, res) =>
      res.json(ruleset({ path: 'filePath:.' }).parse(req.query)),
    )
    .use((error, _req, res, _next) => res.status(500).json({ code: error.code, message: error.message }));
