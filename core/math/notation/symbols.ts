export interface MathSymbol {
  /** The symbol's name in ASCII-Math. */
  name: string;
  char: string;
  latex: string;
  role: 'letter' | 'operator' | 'function' | 'large';
}

/** An entry is the ASCII-Math name, the character and the LaTeX, and then other spellings in either language. */
const LETTERS = String.raw`alpha α \alpha;beta β \beta;gamma γ \gamma;delta δ \delta;epsilon ε \varepsilon \epsilon epsi ϵ;
zeta ζ \zeta;eta η \eta;theta θ \theta;iota ι \iota;kappa κ \kappa;lambda λ \lambda;mu μ \mu µ;nu ν \nu;xi ξ \xi;
pi π \pi;rho ρ \rho;sigma σ \sigma;tau τ \tau;upsilon υ \upsilon;phi ϕ \phi;varphi φ \varphi;chi χ \chi;psi ψ \psi;
omega ω \omega;Gamma Γ \Gamma;Delta Δ \Delta;Theta Θ \Theta;Lambda Λ \Lambda;Xi Ξ \Xi;Pi Π \Pi;Sigma Σ \Sigma;
Phi Φ \Phi;Psi Ψ \Psi;Omega Ω \Omega;oo ∞ \infty infty`;

const OPERATORS = String.raw`+ + +;- − - – —;* ⋅ \cdot · ∙ cdot;xx × \times times;-: ÷ \div div;// / /;** ∗ \ast;
+- ± \pm pm;-+ ∓ \mp;= = =;!= ≠ \ne \neq;< < < \lt lt;> > > \gt gt;<= ≤ \le \leq \leqslant ⩽ le;
>= ≥ \ge \geq \geqslant ⩾ ge;~~ ≈ \approx approx;-= ≡ \equiv;~= ≅ \cong;~ ∼ \sim;prop ∝ \propto;% % \%;° ° {}^{\circ} \degree º deg;
' ′ ' \prime ’;: : : \colon;@ ∘ \circ circ;... … \ldots \dots ldots;cdots ⋯ \cdots;vdots ⋮ \vdots;ddots ⋱ \ddots;
-> → \to \rightarrow rarr to;larr ← \leftarrow \gets;harr ↔ \leftrightarrow;|-> ↦ \mapsto;=> ⇒ \Rightarrow \implies;
<=> ⇔ \Leftrightarrow \iff;in ∈ \in;!in ∉ \notin;sub ⊂ \subset;sup ⊃ \supset;sube ⊆ \subseteq;supe ⊇ \supseteq;
uu ∪ \cup;nn ∩ \cap;O/ ∅ \emptyset \varnothing;^^ ∧ \land \wedge;vv ∨ \lor \vee;not ¬ \neg \lnot;AA ∀ \forall;EE ∃ \exists;
/_ ∠ \angle angle;triangle △ \triangle;square □ \square \Box;_|_ ⊥ \perp \bot;parallel ∥ \parallel;:. ∴ \therefore;
del ∂ \partial;grad ∇ \nabla;| | \vert \mid;quad ${'\u2003'} \quad \qquad;NN ℕ \mathbb{N} \N;ZZ ℤ \mathbb{Z} \Z;
QQ ℚ \mathbb{Q} \Q;RR ℝ \mathbb{R} \R;CC ℂ \mathbb{C} \C;$ $ \$;# # \#;& & \&;\ \ \backslash \setminus`;

const LARGE = String.raw`sum ∑ \sum;prod ∏ \prod;int ∫ \int;oint ∮ \oint;lim lim \lim`;

const FUNCTIONS = 'sin cos tan sec csc cot arcsin arccos arctan sinh cosh tanh exp ln log det gcd min max';
/** LaTeX has no command for these. */
const OPERATOR_NAMES = 'lcm round sgn';
const WORDS = 'and or if mod';

/** The symbols, by every spelling in ASCII-Math and by character. */
export const SYMBOLS = new Map<string, MathSymbol>();
/** The symbols, by LaTeX command with its backslash. */
export const LATEX_SYMBOLS = new Map<string, MathSymbol>();

function define(role: MathSymbol['role'], [name = '', char = '', latex = '', ...others]: string[]): void {
  const entry = { name, char, latex, role };
  for (const spelling of [name, char]) SYMBOLS.set(spelling, entry);
  LATEX_SYMBOLS.set(latex, entry);
  for (const other of others) (other.startsWith('\\') ? LATEX_SYMBOLS : SYMBOLS).set(other, entry);
}

for (const [role, table] of [
  ['letter', LETTERS],
  ['operator', OPERATORS],
  ['large', LARGE],
] as const) {
  for (const entry of table.split(/;\n?/)) define(role, entry.split(' '));
}
for (const name of FUNCTIONS.split(' ')) define('function', [name, name, `\\${name}`]);
for (const name of OPERATOR_NAMES.split(' ')) define('function', [name, name, `\\operatorname{${name}}`]);
for (const name of WORDS.split(' ')) define('operator', [name, name, `\\;\\operatorname{${name}}\\;`]);

/** Any other name is a letter, a word that the pad defines, or a sign that stands for itself. */
export function symbolFor(name: string): MathSymbol {
  const latex = /^\w{2,}$/.test(name) ? `\\mathit{${name}}` : name;
  return SYMBOLS.get(name) ?? { name, char: name, latex, role: /^\p{L}/u.test(name) ? 'letter' : 'operator' };
}

/** Accents and typefaces, by their name in ASCII-Math. The first LaTeX command is the one that is written. */
export const STYLES: Record<string, { latex: string[]; accent?: string; variant?: string }> = {
  bar: { latex: ['\\overline', '\\bar'], accent: '‾' },
  hat: { latex: ['\\hat', '\\widehat'], accent: '^' },
  vec: { latex: ['\\vec', '\\overrightarrow'], accent: '→' },
  dot: { latex: ['\\dot'], accent: '˙' },
  ddot: { latex: ['\\ddot'], accent: '¨' },
  tilde: { latex: ['\\tilde'], accent: '~' },
  ul: { latex: ['\\underline'], variant: 'text-decoration:underline' },
  cancel: { latex: ['\\cancel'], variant: 'text-decoration:line-through' },
  bb: { latex: ['\\mathbf', '\\bm', '\\boldsymbol'], variant: 'font-weight:bold' },
};

/** Brackets that ASCII-Math writes as functions, with their LaTeX. */
export const NAMED_FENCES: Record<string, [open: string, close: string, left: string, right: string]> = {
  abs: ['|', '|', '|', '|'],
  norm: ['‖', '‖', '\\Vert', '\\Vert'],
  floor: ['⌊', '⌋', '\\lfloor', '\\rfloor'],
  ceil: ['⌈', '⌉', '\\lceil', '\\rceil'],
};

export function fenceNameOf(open: string): string | undefined {
  return Object.keys(NAMED_FENCES).find((name) => NAMED_FENCES[name]?.[0] === open);
}

/** The characters of the other brackets, by their spelling in ASCII-Math. */
export const OPENING: Record<string, string> = { '(': '(', '[': '[', '{': '{', '{:': '', '<<': '⟨' };
export const CLOSING: Record<string, string> = { ')': ')', ']': ']', '}': '}', ':}': '', '>>': '⟩' };

/** Letters that name a function even where the pad defines none. */
export const isFunctionLetter = (name: string): boolean => /^[fgh]$/.test(name);
