// The manifest and the page of a SCORM 1.2 package.

import { escapeXml } from '../core/base/escape.ts';
import { localeFor } from '../core/locales/catalogues.ts';
import type { LocaleCode } from '../core/locales/codes.ts';
import { en } from '../core/locales/en/index.ts';
import type { MessageKey } from '../core/locales/locale.ts';
import type { ScormData } from '../core/protocol/scorm.ts';

export const PAGE = 'index.html';
export const PLAYER = 'player.js';
/** The SCORM standard limits a title to this length. */
const MAX_TITLE_CHARS = 200;

export function manifest(id: string, title: string): string {
  const name = escapeXml([...title].slice(0, MAX_TITLE_CHARS).join(''));
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="polypad-${id}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${name}</title>
      <item identifier="item" identifierref="task" isvisible="true">
        <title>${name}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="task" type="webcontent" adlcp:scormtype="sco" href="${PAGE}">
      <file href="${PAGE}"/>
      <file href="${PLAYER}"/>
    </resource>
  </resources>
</manifest>
`;
}

/** Returns the player's strings, with their placeholders left in. */
function stringsIn(code: LocaleCode): ScormData['strings'] {
  const keys = (Object.keys(en) as MessageKey[]).filter((key) =>
    /^(scorm\.|author\.score$|failure\.load$)/.test(key),
  );
  const kept = { score: '{score}', max: '{max}' };
  return Object.fromEntries(keys.map((key) => [key, localeFor(code).t(key, kept)])) as ScormData['strings'];
}

export function page(
  title: string,
  script: string,
  code: LocaleCode,
  data: Omit<ScormData, 'strings'>,
): string {
  const { tag, t } = localeFor(code);
  const json = JSON.stringify({ ...data, strings: stringsIn(code) }).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="${tag}" dir="${tag.startsWith('ar') ? 'rtl' : 'ltr'}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>${escapeXml(title)}</title>
<link rel="icon" href="data:,">
<style>
  body { display: flex; flex-direction: column; height: 100vh; margin: 0; font: 16px/1.3 system-ui, sans-serif; color: #3a3645; background: #fff }
  header { display: flex; flex-wrap: wrap; gap: 4px 16px; align-items: center; min-height: 44px; padding: 4px 12px; border-bottom: 1px solid #dddbe5 }
  h1 { margin: 0; margin-inline-end: auto; font-size: 18px }
  button { min-height: 44px; padding: 0 18px; border: 0; border-radius: 10px; font: inherit; font-weight: 600; color: #fff; background: #0b62c4 }
  #problem:not(:empty) { padding: 8px 12px; color: #6b0f35; background: #fde8f0 }
  #pad { flex: 1; min-height: 240px }
</style>
<header>
  <h1>${escapeXml(title)}</h1>
  <span id="status"></span>
  <b id="score" role="status"></b>
  <button id="hand-in" hidden>${escapeXml(t('scorm.hand-in'))}</button>
</header>
<div id="problem" role="alert"></div>
<main id="pad"></main>
<script id="data" type="application/json">${json}</script>
<script src="${escapeXml(script)}"></script>
<script src="${PLAYER}"></script>
</html>
`;
}
