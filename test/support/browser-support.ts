// Finds the features in a script or a style sheet that some of the given browsers lack, by MDN's data.
import { createRequire } from 'node:module';
import { parse as parseScript } from 'acorn';
import { parse as parseStyles, walk } from 'css-tree';

const { api, css, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The newest syntax that all the promised browsers read. */
const ECMA_VERSION = 2023;
const GLOBAL_OBJECTS = ['window', 'self', 'globalThis'];
/** The interfaces of the globals whose members are checked by the global's name. */
const INSTANCES = { document: api.Document, navigator: api.Navigator, crypto: api.Crypto };
/** Members of any other object are checked by their own name, against these interfaces. */
const COMMON_INTERFACES =
  /^(Element|Node|Document|ShadowRoot|HTML\w*Element|Canvas\w+|Path2D|(Pointer|Mouse|Keyboard|Input|Touch)?Event|Selection|Range|URL\w*|Blob|Response|Request|Headers|AbortSignal|AudioParam)$/;

const own = (object, key) => (object && Object.hasOwn(object, key) ? object[key] : undefined);
const membersOf = (feature) => Object.entries(feature).filter(([name]) => name !== '__compat');

function* nodesOf(root) {
  for (const stack = [root]; stack.length; ) {
    const node = stack.pop();
    if (node.type) yield node;
    for (const child of Object.values(node)) if (child && typeof child === 'object') stack.push(child);
  }
}

function isAtLeast(version, added) {
  const [[major, minor = 0], [addedMajor, addedMinor = 0]] = [version, added].map((text) =>
    text.replace('≤', '').split('.').map(Number),
  );
  return major > addedMajor || (major === addedMajor && minor >= addedMinor);
}

/** `versions` gives the oldest version of each browser, by MDN's name for it. */
export function supportChecker(versions) {
  function isMissing(feature) {
    const support = feature?.__compat?.support;
    const has = ([browser, version]) =>
      [support[browser]]
        .flat()
        .some(
          ({ version_added: added, version_removed: removed, flags, prefix, alternative_name: alias }) =>
            added &&
            !flags &&
            !prefix &&
            !alias &&
            isAtLeast(version, added) &&
            !(removed && isAtLeast(version, removed)),
        );
    return !!support && !Object.entries(versions).every(has);
  }

  const interfaces = [
    ...Object.values(javascript.builtins),
    ...Object.entries(api).flatMap(([name, feature]) => (COMMON_INTERFACES.test(name) ? [feature] : [])),
  ];
  // The type of an object is unknown, so a member counts only if no interface had that name in time.
  const members = interfaces.flatMap(membersOf);
  const settled = new Set(members.filter(([, member]) => !isMissing(member)).map(([name]) => name));
  const isPlatformOnly = ([name, { __compat }]) =>
    /[A-Z]/.test(name) && __compat?.status?.standard_track && !__compat.status.deprecated;
  const newMembers = new Set(
    members
      .filter(isPlatformOnly)
      .map(([name]) => name)
      .filter((name) => !settled.has(name)),
  );
  const globalNamed = (name) => own(javascript.builtins, name) ?? own(api, name) ?? own(api.Window, name);

  function inStyles(text) {
    const found = new Set();
    const check = (name, feature) => isMissing(feature) && found.add(name);
    walk(parseStyles(text, { parseCustomProperty: true }), function (node) {
      const { type, name, property, unit } = node;
      const within = this.declaration?.property;
      // A browser ignores the vendor extensions of others, and they are written with that in mind.
      if (/^-(webkit|moz)-/.test(name ?? property)) return;
      if (type === 'Raw' && !this.selector && node.value.trim())
        found.add(`unreadable: ${node.value.slice(0, 40)}`);
      else if (type === 'Atrule') check(`@${name}`, own(css['at-rules'], name));
      else if (type === 'Feature') check(`(${name})`, own(css['at-rules'].media, name));
      else if (type === 'NestingSelector') check('&', css.selectors.nesting);
      else if (type.startsWith('Pseudo')) check(`:${name}`, own(css.selectors, name));
      else if (type === 'Declaration' && !this.atrule?.name.includes('font-face')) {
        const hasPrefixed = this.block?.children.some((other) => other.property === `-webkit-${property}`);
        if (!hasPrefixed) check(property, own(css.properties, property));
      } else if (type === 'Identifier' && within && !found.has(within))
        check(`${within}: ${name}`, own(own(css.properties, within), name));
      else if (type === 'Operator' && within === 'content')
        check('content: / alt', css.properties.content.alt_text);
      else if (type === 'Dimension') check(unit, own(css.types.length, unit));
      else if (type === 'Function')
        for (const types of [css.types, css.types.color, css.types.image, css.types.gradient])
          check(`${name}()`, own(types, name));
    });
    return [...found];
  }

  /** Throws if the syntax is too new. */
  function inScript(text) {
    const found = new Set();
    const check = (name, feature) => isMissing(feature) && found.add(name);
    // Minified names are short, and may be spelled like a global.
    const checkGlobal = (name) => name?.length > 3 && check(name, globalNamed(name));
    for (const node of nodesOf(parseScript(text, { ecmaVersion: ECMA_VERSION, sourceType: 'module' }))) {
      if (node.type === 'MemberExpression' && !node.computed) {
        const [owner, name] = [node.object.name, node.property.name];
        const statics = own(INSTANCES, owner) ?? globalNamed(owner);
        const member = own(statics, `${name}_static`) ?? own(statics, name);
        if (GLOBAL_OBJECTS.includes(owner)) checkGlobal(name);
        else if (member) check(`${owner}.${name}`, member);
        else if (newMembers.has(name)) found.add(`.${name}`);
      } else if (node.type === 'CallExpression' || node.type === 'NewExpression') {
        checkGlobal(node.callee.name);
        if (node.callee.name === 'RegExp' && stringOf(node.arguments[1])?.includes('v'))
          found.add('RegExp flag v');
      } else if (node.type === 'AssignmentExpression' && addsStyles(node.left)) {
        for (const feature of inStyles(stringOf(node.right) ?? '')) found.add(feature);
      }
      if (stringOf(node)?.includes(':has(')) found.add(':has');
    }
    return [...found];
  }

  return { inScript, inStyles };
}

function stringOf(node) {
  const value = node?.type === 'TemplateLiteral' ? node.quasis[0].value.cooked : node?.value;
  return typeof value === 'string' ? value : undefined;
}

/** The build turns an imported style sheet into `head.appendChild(createElement('style')).textContent = '…'`. */
function addsStyles({ property, object }) {
  return property?.name === 'textContent' && stringOf(object.arguments?.[0]?.arguments?.[0]) === 'style';
}
