// Clipboard payloads in the shapes that office programs write. They are written for these tests, not recorded.

const DOCS_SPAN =
  'font-size:11pt;font-family:Arial,sans-serif;color:#000000;background-color:transparent;font-weight:400;font-style:normal;text-decoration:none;vertical-align:baseline;white-space:pre-wrap;';
const docsSpan = (text, style = DOCS_SPAN) => `<span style="${style}">${text}</span>`;
const docsScript = (text, align) =>
  docsSpan(`<span style="font-size:0.6em;vertical-align:${align};">${text}</span>`);
const docsLine = (...spans) => `<p dir="ltr" style="line-height:1.38;margin-top:0pt;">${spans.join('')}</p>`;
const docs = (body) =>
  `<meta charset='utf-8'><b style="font-weight:normal;" id="docs-internal-guid-0a1b2c3d-7fff">${body}</b><br class="Apple-interchange-newline">`;
const docsList = (attributes, ...items) =>
  docs(
    `<ol style="margin-top:0;" ${attributes}>${items.map((item) => `<li dir="ltr" style="list-style-type:decimal;font-weight:400;" aria-level="1">${docsLine(docsSpan(item))}</li>`).join('')}</ol>`,
  );

const office = (body) =>
  `<html xmlns:o="urn:schemas-microsoft-com:office:office">\r\n<head>\r\n<meta name=Generator content="Microsoft Office 15">\r\n<!--[if gte mso 9]><xml><o:AllowPNG/></xml><![endif]-->\r\n<style><!-- ${'p.MsoNormal {margin:0cm;}\r\n'.repeat(4000)} --></style>\r\n</head>\r\n<body lang=EN-GB>\r\n<!--StartFragment-->\r\n${body}\r\n<!--EndFragment-->\r\n</body>\r\n</html>`;
const wordItem = (marker, text) =>
  `<p class=MsoListParagraphCxSpMiddle style='text-indent:-18.0pt;mso-list:l0 level1 lfo1'><![if !supportLists]><span\r\nstyle='mso-bidi-font-family:Calibri'><span style='mso-list:Ignore'>${marker}<span\r\nstyle='font:7.0pt "Times New Roman"'>&nbsp;&nbsp;&nbsp;&nbsp; </span></span></span><![endif]>${text}<o:p></o:p></p>\r\n`;

export const PROSE = {
  'Docs scripts': {
    plain: 'x2 + a1 is big',
    html: docs(
      docsLine(
        docsSpan('x'),
        docsScript('2', 'super'),
        docsSpan(' + a'),
        docsScript('1', 'sub'),
        docsSpan(' is '),
        docsSpan('big', DOCS_SPAN.replace('400', '700')),
      ),
    ),
    expected: 'x<sup>2</sup> + a<sub>1</sub> is <b>big</b>',
  },
  'a Docs list of numbers': {
    plain: '12\n15\n18',
    html: docsList('', '12', '15', '18'),
    expected: '<ol><li>12</li><li>15</li><li>18</li></ol>',
  },
  'the end of a Docs list': {
    plain: 'Add\nHalve',
    html: docsList('start="5"', 'Add', 'Halve'),
    expected: '5. Add<br>6. Halve',
  },
  'a Word sentence': {
    plain: 'The area is 12 cm2.\r\n',
    html: office('<p class=MsoNormal>The area is\r\n12 cm<sup>2</sup>.<o:p></o:p></p>'),
    expected: 'The area is 12 cm<sup>2</sup>.',
  },
  'a Word list': {
    plain: '1.\tFind 32\r\n2.\tAdd 4\r\n',
    html: office(wordItem('1.', 'Find 3<sup>2</sup>') + wordItem('2.', '<b>Add</b> 4')),
    expected: '<ol><li>Find 3<sup>2</sup></li><li><b>Add</b> 4</li></ol>',
  },
  'Word bullets': {
    plain: '·\t7\r\n·\t9\r\n',
    html: office(wordItem('·', '7') + wordItem('·', '9')),
    expected: '<ul><li>7</li><li>9</li></ul>',
  },
  'a lettered list in plain text': {
    plain: 'a)\t3, 6\nb)\t4, 8\n',
    html: '',
    expected: 'a) 3, 6<br>b) 4, 8',
  },
};

export const TABLES = {
  Excel: {
    plain: 'Rank\tArea in m2\r\n1.\t40\r\n2.\t25\r\n',
    html: office(
      '<table border=0><tr height=20><td>Rank</td><td>Area in m<font class="font5"><sup>2</sup></font></td></tr><tr><td>1.</td><td align=right>40</td></tr><tr><td>2.</td><td align=right>25</td></tr></table>',
    ),
    expected: 'Area in m²',
  },
  Sheets: {
    plain: 'x\ty\n1\t2\n3\t4',
    html: '<google-sheets-html-origin><style type="text/css"><!--td {border: 1px solid #cccccc;}--></style><table dir="ltr" data-sheets-root="1"><tbody><tr><td style="vertical-align:bottom;">x</td><td>y</td></tr><tr><td>1</td><td>2</td></tr><tr><td>3</td><td>4</td></tr></tbody></table>',
    expected: '3, 4',
  },
};
