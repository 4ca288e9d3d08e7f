import { join } from 'node:path';
import { API, isStringLiteralType, isUnionType, SymbolFlags } from 'typescript/sync';

/** This depth reaches the fields of a tile's fields, as in `TileFields.polygon.cables.toTileId`. */
const MAX_DEPTH = 3;

/**
 * Lists what a package's declarations export: each type, its members and their string choices, as in
 * `CreateOptions.theme = dark`. The compiler resolves them, so it does not matter which file declares what.
 */
export function typeNames(root, entry) {
  const api = new API({ cwd: root });
  try {
    const file = join(root, entry);
    const program = api.createProgram([file], { strict: true, types: [] });
    const { checker } = program.getProject();
    const isOurs = (symbol) => !symbol.declarations.some(({ path }) => /\/lib\.[\w.]+\.d\.ts$/.test(path));

    function namesIn(type, path, depth) {
      if (isStringLiteralType(type)) return [`${path} = ${type.value}`];
      if (isUnionType(type)) return type.getTypes().flatMap((member) => namesIn(member, path, depth));
      if (checker.isArrayType(type)) return namesIn(checker.getTypeArguments(type)[0], path, depth);
      if (depth === MAX_DEPTH || checker.isTupleType(type)) return [];
      return checker
        .getPropertiesOfType(type)
        .filter(isOurs)
        .flatMap((member) => {
          const name = `${path}.${member.name}`;
          return [name, ...namesIn(checker.getTypeOfSymbol(member), name, depth + 1)];
        });
    }

    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    return exported.flatMap((symbol) => {
      const target = symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      // `TileFields` and `PolypadOptions` list the fields that these types would repeat for every tile.
      const isRepeat = ['TilePatch', 'PolypadData', 'SerializedData', 'DocumentSource'].includes(symbol.name);
      const depth = isRepeat ? MAX_DEPTH - 1 : 0;
      return [symbol.name, ...namesIn(checker.getDeclaredTypeOfSymbol(target), symbol.name, depth)];
    });
  } finally {
    api.close();
  }
}
