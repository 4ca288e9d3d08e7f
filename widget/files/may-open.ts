import type { Scene } from '../../core/engine/scene.ts';

/**
 * Returns whether a file may replace the document. Opening one would remove any restrictions that the
 * document sets.
 */
export function mayOpenFiles(scene: Scene): boolean {
  const { options, authoring } = scene.env;
  const restricts = Object.entries(options).some(([name, value]) =>
    Array.isArray(value) ? value.length : /^no(?!Labels|Audio)/.test(name) && value,
  );
  return authoring || (!restricts && [...scene.nodes.values()].every((node) => !node.tile.status));
}
