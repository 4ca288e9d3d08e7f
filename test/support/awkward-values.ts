/** Runs in the page. It defines `awkwardCalls`, which yields argument lists with one awkward value in each. */
export function defineAwkwardCalls() {
  const fail = (thrown) => () => {
    throw thrown;
  };
  const reactive = (target) =>
    new Proxy(target, {
      get: (object, key) =>
        object[key] && typeof object[key] === 'object' ? reactive(object[key]) : object[key],
    });
  const nested = (depth) => Array.from({ length: depth }).reduce((inner) => ({ inner }), {});
  const makers = {
    function: () => () => {},
    symbol: () => Symbol('awkward'),
    bigint: () => 5n,
    'boxed bigint': () => Object(5n),
    null: () => null,
    NaN: () => Number.NaN,
    $options: () => '$options',
    element: () => document.createElement('p'),
    body: () => document.body,
    window: () => window,
    map: () => new Map([[1, () => {}]]),
    bare: () => Object.create(null),
    proxy: (usual) => reactive(typeof usual === 'object' ? usual : [usual]),
    revoked() {
      const { proxy, revoke } = Proxy.revocable({}, {});
      revoke();
      return proxy;
    },
    cycle() {
      const cycle = { name: 'text' };
      return Object.assign(cycle, { cycle });
    },
    getter: () => Object.defineProperty({}, 'name', { enumerable: true, get: fail(new Error('No.')) }),
    'all throws': () => new Proxy({}, { get: fail(Object.create(null)), ownKeys: fail(Object.create(null)) }),
    'deep toJSON': () => ({ toJSON: () => nested(3000) }),
    fickle() {
      let reads = 0;
      return Object.defineProperty([0, 'pen'], 0, {
        enumerable: true,
        get: () => (reads++ ? () => {} : 'tool'),
      });
    },
  };

  const pathsIn = (value) =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
      : [];

  window.awkwardCalls = function* (usual) {
    for (const path of [...pathsIn(usual), [usual.length]]) {
      for (const [kind, make] of Object.entries(makers)) {
        const args = structuredClone(usual);
        const holder = path.slice(0, -1).reduce((value, key) => value[key], args);
        holder[path.at(-1)] = make(holder[path.at(-1)]);
        yield { args, label: `${kind} at ${path.join('.')}` };
      }
    }
  };
}
