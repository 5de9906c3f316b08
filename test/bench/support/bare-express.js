// Answers every request with a file's JSON, written out afresh. Usage: PORT FILE
import { readFileSync } from 'node:fs';
import process from 'node:process';
import express from 'express';

const [port, file] = process.argv.slice(2);
const answers = JSON.parse(readFileSync(file, 'utf8'));
express()
  .get('/:name', (request, response) => response.json(answers[request.params.name] ?? {}))
  .listen(Number(port), '127.0.0.1');
