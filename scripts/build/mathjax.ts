// Bundles the parts of MathJax that core uses. Left to itself, MathJax pulls in a default font of several megabytes,
// which every bundler of core would have to be told to leave out.
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { inRoot, write } from './paths.ts';

const EXPORTS = `export { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
export { HTMLDocument } from '@mathjax/src/js/handlers/html/HTMLDocument.js';
export { TeX } from '@mathjax/src/js/input/tex.js';
export { SVG } from '@mathjax/src/js/output/svg.js';
`;

const PACKAGES = ['ams/Ams', 'cancel/Cancel', 'color/Color', 'textmacros/TextMacros', 'textcomp/Textcomp']
  .map((name) => `import '@mathjax/src/js/input/tex/${name}Configuration.js';`)
  .join('\n');

/** The characters to keep of each of the font's tables. Any other is drawn in the pad's own font. */
const KEPT: Record<string, RegExp> = {
  normal:
    /[ -~¬¯°±·×÷¨ˆ-˜Γ-Ω\u2000-′‾\u2061ℂℕℚℝℤℓ←-↔↦⇀⇐-⇔⇌∀-∫∴∵∼≅≈≠≡≤≥⊂⊃⊆⊇⊕⊗⊥⋅⋮⋯⋱⌈-⌋□△◻⟂⟨⟩⟵-⟺ℎ\u{1d400}-\u{1d467}\u{1d6fc}-\u{1d71b}\u{1d7ce}-\u{1d7d7}]|\u0338|\u20d7/u,
  smallop: /[(-}ˆ˜‖∏∑√∣∥∫∬∮⋂⋃⌈-⌋⟨⟩]/u,
  largeop: /[(-}ˆ˜∏∑√∫∬∮⋂⋃⌈-⌋⟨⟩]/u,
  size3: /./u,
  size4: /./u,
  'tex-variant': /[′∅]/u,
  'tex-mathit': /\w/u,
};

const smallFont: Plugin = {
  name: 'small-font',
  setup(bundler) {
    const folder = inRoot('node_modules/@mathjax/mathjax-tex-font/mjs/svg');
    bundler.onResolve({ filter: /^#default-font\// }, () => ({ path: `${folder}/default.js` }));
    bundler.onLoad({ filter: /mathjax-tex-font.mjs.svg.[\w-]+\.js$/ }, async ({ path }) => {
      const table = /([\w-]+)\.js$/.exec(path)?.[1] ?? '';
      if (table === 'default' || table === 'delimiters') return undefined;
      const [[name, glyphs]] = Object.entries(await import(pathToFileURL(path).href)) as [[string, object]];
      const kept = Object.entries(glyphs).filter(([code]) =>
        KEPT[table]?.test(String.fromCodePoint(Number(code))),
      );
      return { contents: `export const ${name} = ${JSON.stringify(Object.fromEntries(kept))};` };
    });
  },
};

export async function bundleMathJax(): Promise<void> {
  write('core/math/generated/mathjax.d.ts', EXPORTS);
  await build({
    stdin: { contents: EXPORTS + PACKAGES, resolveDir: inRoot() },
    outfile: inRoot('core/math/generated/mathjax.js'),
    bundle: true,
    minify: true,
    format: 'esm',
    plugins: [smallFont],
  });
}
