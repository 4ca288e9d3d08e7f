// What the commands that take documents share.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { decodeText } from '../core/base/decode.ts';
import { explainJson } from '../core/base/json-error.ts';
import { checkBytes } from '../core/document/limits.ts';
import { type ParsedDocument, readDocument } from '../core/document/read.ts';
import { findLocale, LOCALE_CODES, type LocaleCode } from '../core/locales/codes.ts';
import { UsageError } from './command.ts';

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

export function readDocumentFile(file: string): ParsedDocument {
  if (!existsSync(file) || isFolder(file)) throw new Error('There is no such file.');
  checkBytes(statSync(file).size);
  return readDocument(decodeText(readFileSync(file)), explainJson);
}

export function localeNamed(name = 'en'): LocaleCode {
  const code = findLocale(name);
  if (!code) throw new UsageError(`locale must be one of: ${LOCALE_CODES.join(', ')}.`);
  return code;
}
