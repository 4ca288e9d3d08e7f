import { describe, expect, test } from 'vitest';
import { localeFor } from '../../core/locales/catalogues.ts';
import { formOfSolution, markAnswer } from '../../core/math/answers/mark.ts';
import { reportOn } from '../../core/math/answers/report.ts';

const english = localeFor('en');

/** Each row has a solution, and then answers by their outcome: `right`, `wrong`, or the advice that they get. */
const KINDS = {
  numbers: [
    [
      '42',
      {
        right: ['४२', '๔๒', '৪২', '𝟒𝟐', '42.', '=42', '6*7=42', '4.2e1', '4.2x10^1', '6x7'],
        wrong: ['4 2', '6*8=42', '4²'],
      },
    ],
    ['4', { right: ['2²'], wrong: ['22'] }],
    ['22', { wrong: ['2²'] }],
    ['2.5', { right: ['٢٫٥', '２．５', '2。5'], 'decimal-point': ['2,5'] }],
    ['6.02e23', { right: ['6.02*10^23', '602E21', '6.02 × 10²³', '6.02e+23'], wrong: ['6.02e22', '6.02'] }],
    ['2e-1', { right: ['0.2', '-1+2e'], wrong: ['2'] }],
    ['1/3', { right: ['0.(3)', '0.333...', '0.3̇', '0.3̅', '0.dot3', '33 1/3%'], wrong: ['0.3...', '0.333'] }],
    [
      '1/7',
      { right: ['0.1̇42857̇', '0.dot(1)4285dot(7)', '0.142857142857…', '0.bar(142857)'], wrong: ['0.142857'] },
    ],
    ['1/6', { right: ['0.1(6)', '0.1666...', '0.16̇', '0.1hat(6)'], wrong: ['0.(16)', '0.1616...'] }],
    ['2', { right: ['0.5(4)', '1.(9)'] }],
    ['5/12', { locale: 'ru', right: ['0,41(6)', '0.41(6)'], wrong: ['0,(416)'] }],
    ['0.6', { locale: 'et', wrong: ['0,1(6)', '0.1(6)'] }],
    ['50%', { right: ['0.5', '50 percent'], 'missing-unit': ['50'], wrong: ['5'] }],
    ['ln(2)', { right: ['ln(4)/2', '-ln(1/2)'], wrong: ['0.693', '0.6931471805599453'] }],
    ['1', { right: ['sin(1)^2+cos(1)^2', 'log(2)+log(5)', '0!'], wrong: ['0^0', '1+10^-30', 'tan(pi/2)'] }],
    ['211sqrt(2)', { right: ['sqrt(89042)'], wrong: ['sqrt(89043)'] }],
    ['3+4i', { right: ['4i+3', '(2+i)^2', '3+sqrt(-16)'], wrong: ['3-4i', '5'] }],
    ['2^5000', { right: ['2^5000'], wrong: ['2^5001'] }],
  ],
  'tolerances and both signs': [
    ['x=3±0.1', { right: ['x=3.05', '2.9'], wrong: ['x=3.2', 'y=3'] }],
    [
      '9.8±0.1 m/s^2',
      { right: ['9.81 m/s²', '975 cm/s^2', '9.8 ms^-2'], 'missing-unit': ['9.8'], wrong: ['10 m/s^2'] },
    ],
    ['5 cm ± 2 mm', { right: ['5.2 cm', '48 mm'], wrong: ['5.3 cm', '7 cm'] }],
    ['37°±2', { right: ['38', '35°'], wrong: ['40°', '0.6'] }],
    ['(1.4±0.1, 2)', { right: ['(sqrt(2), 2)'], wrong: ['(1.6, 2)'] }],
    [
      '(-1±sqrt(5))/2',
      { right: ['-1/2±sqrt(5)/2', 'x=(-1-sqrt5)/2, x=(-1+sqrt5)/2'], wrong: ['(1±sqrt(5))/2', '-0.5'] },
    ],
    ['(3±5)/2', { right: ['4 or -1', '4, -1', '{-1,4}'], wrong: ['1.5', '4'] }],
    ['1±2i', { right: ['1-2i, 1+2i'], wrong: ['1', '1+2i'] }],
    ['±3', { right: ['3 or -3', 'x=±3', '-+3', '+/-3'], wrong: ['3', '0'] }],
    ['x=±1, ±2', { right: ['x=-2 or x=-1 or x=1 or x=2'], wrong: ['x=±1'] }],
  ],
  bars: [
    ['2|x-1|+3', { right: ['3+|2x-2|'], wrong: ['2', '3', 'x-1', '2x+1'] }],
    ['2|x|-1', { right: ['|2x|-1'], wrong: ['2', '-1'] }],
    ['y=|x|', { right: ['y=abs(x)', '|x|'], wrong: ['y=x', 'x'] }],
    ['|x|+|y|', { right: ['|y|+|x|'], wrong: ['|x+y|', 'x'] }],
    ['||x|-1|', { right: ['|1-|x||'], wrong: ['|x|-1'] }],
    ['ln|x|', { right: ['ln(x^2)/2'], wrong: ['ln(x)', 'x'] }],
    ['1|-2|-3', { right: ['1', '-2', '-3'], wrong: ['-1'] }],
    ['x|2x|3x', { right: ['2x'], wrong: ['6x^3'] }],
    ['x=1|x=2|x=3', { right: ['x=2'] }],
    ['red|green|blue', { right: ['Green'] }],
    ['|x||none', { right: ['abs(x)', 'none'], wrong: ['x'] }],
    ['yes||no|', { right: ['yes', 'no'] }],
    ['<|≤|=', { right: ['<', '<=', '='], wrong: ['>'] }],
  ],
  identities: [
    ['tan(x+y)', { right: ['(tan x+tan y)/(1-tan x tan y)'], wrong: ['tan x+tan y'] }],
    ['cos(3x)', { right: ['4cos^3(x)-3cos(x)'], wrong: ['4cos^3(x)+3cos(x)'] }],
    ['1', { right: ['cosh(x)^2-sinh(x)^2', 'sec^2 x-tan^2 x'], wrong: ['x/|x|', 'cos(2pi x)'] }],
    ['sin(x^3)', { right: ['cos(x^3-pi/2)'], wrong: ['sin(x)^3'] }],
    [
      'x',
      {
        right: ['ln(e^x)', 'log_2(2^x)', 'sqrt(x)^2'],
        wrong: ['|x|', 'floor(x)', 'arcsin(sin x)', 'x+10^-20'],
      },
    ],
    ['ln(xy)', { right: ['ln x+ln y'], wrong: ['ln x ln y', 'ln(x+y)'] }],
    ['2log(x)+log(y)-log(z)', { right: ['log(x^2 y/z)'], wrong: ['log(2x y/z)'] }],
    ['ln(x-1000)', { right: ['ln(2x-2000)-ln 2'], wrong: ['ln(x-1001)'] }],
    ['e^(x+y)', { right: ['e^x e^y', 'exp(x+y)'], wrong: ['e^x+e^y'] }],
    ['sqrt(x^3)', { right: ['x sqrt(x)', 'x^(3/2)', 'x^1.5'], wrong: ['x^(2/3)'] }],
    ['sqrt(x y)', { right: ['sqrt(x)sqrt(y)'], wrong: ['sqrt(x)+sqrt(y)'] }],
    ['sqrt(x-5)+sqrt(6-x)', { right: ['sqrt(6-x)+sqrt(x-5)'], wrong: ['1'] }],
    ['arcsin(x)', { right: ['pi/2-arccos(x)'], wrong: ['1/sin(x)'] }],
    ['n', { right: ['n!/(n-1)!'], wrong: ['n!'] }],
    ['n!/(k!(n-k)!)', { right: ['(n-1)!/(k!(n-k)!)*n'], wrong: ['n!/(n-k)!'] }],
    ['sum_(k=3)^n k', { right: ['n(n+1)/2-3'], wrong: ['n(n+1)/2'] }],
    ['n^2', { right: ['sum_(i=1)^n (2i-1)'], wrong: ['sum_(i=1)^n (2i+1)'] }],
    ['sum_(k=0)^n r^k', { right: ['(1-r^(n+1))/(1-r)'], wrong: ['(1-r^n)/(1-r)'] }],
    ['(-1)^n', { right: ['cos(pi n)', '(-1)^(n+2)'], wrong: ['-1', '1'] }],
    ['floor(x)+1', { right: ['floor(x+1)'], wrong: ['ceil(x)'] }],
    ['(x+1)^60', { right: ['(x^2+2x+1)^30'], wrong: ['(x+1)^60+1'] }],
    ['(x^2-1)/(x-1)', { right: ['x+1'], wrong: ['x-1'] }],
    ['e^(i x)', { right: ['cos x+i sin x'], wrong: ['cos x-i sin x'] }],
    ['h(a+b)/2', { right: ['(a h+b h)/2'], wrong: ['h(a+b)'] }],
    ['f(g(x))', { right: ['f(g(x+0))'], wrong: ['g(f(x))', 'f g x'] }],
  ],
  equations: [
    ['y=1/x+1/x^2', { right: ['x^2 y=x+1'], wrong: ['x y=x+1'] }],
    [
      'y=3x-5',
      {
        right: ['3x-y=5', '(y-1)/(x-2)=3', 'f(x)=3x-5', 'x=(y+5)/3'],
        wrong: ['x y=3x^2-5x', 'y^2=(3x-5)^2'],
      },
    ],
    ['1/f=1/u+1/v', { right: ['f=(u v)/(u+v)'], wrong: ['f=u+v'] }],
    ['V=IR', { right: ['I=V/R', 'v=ri'], wrong: ['I=VR'] }],
    ['y=2^x', { right: ['x=log_2(y)'], wrong: ['x=2^y'] }],
    ['y=x^2', { wrong: ['x=sqrt(y)'] }],
    ['y=sqrt(x)', { wrong: ['x=y^2'] }],
    ['x=1', { right: ['x=3-2=1'], wrong: ['x/(x-1)=1/(x-1)', 'x^2=1', 'x=3-1=1', 'x=1 or x=2'] }],
    ['x^2+y^2=25', { right: ['y^2=25-x^2', 'x^2/25+y^2/25=1'], wrong: ['y=sqrt(25-x^2)', 'x+y=5'] }],
    [
      'x=-1 or x=1/2',
      {
        right: ['0.5, -1', 'x=0.5 or -1', 'x_1=-1, x_2=1/2', '{-1, 1/2}', 'x in {-1, 0.5}', 'x=-1o rx=1/2'],
        or: ['x=-1 and x=1/2'],
        wrong: ['y=-1 or y=1/2', 'x=-1', '-1, 0.5, 2', '(-1, 1/2)'],
      },
    ],
    ['x=1 and x=2', { right: ['x=2 or x=1', 'x=2 and x=1'] }],
    [
      'x=1.5 or x=2',
      { locale: 'de', right: ['x=2 oder x=1,5', 'L={1,5; 2}', 'x=1,5; x=2'], wrong: ['x=1,5'] },
    ],
    ['x=1 or x=2', { locale: 'es', right: ['x=2 o x=1'] }],
    ['x=1 or x=2', { locale: 'cn', right: ['x=2或x=1', 'x＝1，x＝2'] }],
    ['x=2, y=3', { right: ['(2,3)', '(x,y)=(2,3)'], wrong: ['(3,2)', 'x=2 or y=3', 'x=2'] }],
    [
      'x=1, y=2 or x=3, y=4',
      { right: ['y=4, x=3 or x=1 and y=2', '(1,2) or (3,4)'], wrong: ['x=1, y=4 or x=3, y=2'] },
    ],
  ],
  inequalities: [
    [
      '-2<=x<5',
      {
        right: ['x<5 and x>=-2', '5>x≥-2', 'x>=-2, x<5', '[-2,5)', 'x in [-2,5[', '{x | -2<=x<5}'],
        wrong: ['-2<x<=5', '-2<=y<5', '5<x<=-2'],
      },
    ],
    [
      'x<1 or x>3',
      {
        right: ['3<x or 1>x', 'x<1, x>3', '(-oo,1) U (3,inf)'],
        wrong: ['x<1 and x>3', '3<x<1', '(x-1)(x-3)>0'],
      },
    ],
    ['x!=2', { right: ['x<2 or x>2', '2≠x', 'RR\\{2}'], wrong: ['x=2', 'x>2'] }],
    ['x<=sqrt(2)', { right: ['x<2/sqrt(2) or x=sqrt(2)'], wrong: ['x<=1.41421356'] }],
    ['y>2x+1', { right: ['2x-y<-1'], wrong: ['y>=2x+1', '2x-y>-1'] }],
    ['x>0 and y>x', { right: ['0<x<y'], wrong: ['x>0 or y>x'] }],
    ['0°<x<90°', { right: ['0<x<90', '0<x<pi/2'], wrong: ['0<x<45'] }],
  ],
  collections: [
    ['{1,2,3}', { right: ['{3,1,2}', '3, 2, 1'], wrong: ['{1,2}', '{1,2,3,4}', '(1,2,3)'] }],
    ['{}', { right: ['∅', '{ }'], wrong: ['{0}', '0'] }],
    ['{(1,2),(3,4)}', { right: ['{(3,4),(1,2)}'], wrong: ['{(2,1),(4,3)}'] }],
    ['1,2,3', { right: ['1, 2, 6/2'], wrong: ['3,2,1'] }],
    [
      '(2,-3)',
      {
        right: ['x=2, y=-3', 'P(2,-3)', '(2|-3)', '(2; -3)', '（2，－3）'],
        brackets: ['2, -3'],
        wrong: ['[2,-3]'],
      },
    ],
    ['(1.5,2)', { locale: 'fr', right: ['(1,5 ; 2)'], wrong: ['(1;5,2)'] }],
    ['(1,3]', { right: [']1;3]', 'x in (1,3]'], interval: ['1<x<=3'], wrong: ['[1,3)', '(1,3)'] }],
    ['(-oo,0] uu [2,oo)', { right: ['[2,+∞)∪(-∞,0]'], wrong: ['(-oo,0) uu (2,oo)', '[-oo,0] uu [2,oo]'] }],
    ['[[1,2],[3,4]]', { right: ['((1,2),(3,8/2))'], wrong: ['[[1,3],[2,4]]'] }],
    ['2:3', { right: ['4:6', '1 : 1.5', '2 to 3', '20 cm : 0.3 m'], wrong: ['3:2', '2/3', '0:0', '2:3:1'] }],
    ['1:2:3', { right: ['2:4:6'], wrong: ['1:2', '1:3:2'] }],
    ['5:12', { right: ['10:24'] }],
    ['2:30', { right: ['02:30'], wrong: ['1:15'] }],
    ['10:15', { right: ['2:3'], wrong: ['20:30'] }],
    ['1 : 20', { right: ['2:40', '1:20'] }],
    ['3', { right: ['6:2'] }],
  ],
  quantities: [
    [
      '1.5 km',
      {
        right: [
          '1500 m',
          '1500m',
          '1 km 500 m',
          '1,500 metres',
          '1.5 KM',
          '3/2 km',
          '1½ km',
          '1.5 км',
          '1500米',
        ],
        'missing-unit': ['1.5'],
        wrong: ['1.5 m', '1.5 kg', '1500'],
      },
    ],
    [
      '2 m^2',
      { right: ['20000 cm²', '2 square metres', '2 m2', '2㎡'], wrong: ['200 cm^2', '2 m', '2 m^3'] },
    ],
    ['1 l', { right: ['1000 cm^3', '1 dm³', '1000mL', '1 litre'] }],
    [
      '72 km/h',
      {
        right: ['20 m/s', '(20m)/s', '20 m s^-1', '20 metres per second', '72 kph'],
        wrong: ['72 m/s', '72 km'],
      },
    ],
    ['1 h 30 min', { right: ['90 min', '1.5 hours', '5400 s'], wrong: ['1.3 h'] }],
    ['2 ft', { right: ['24 in', '24i nches', '60.96 cm'], wrong: ['61 cm'] }],
    [
      '100°C',
      {
        right: ['212 °F', '373.15 K', '100℃', '100 degrees Celsius'],
        'missing-unit': ['100'],
        wrong: ['100°F'],
      },
    ],
    ['25pi cm^2', { right: ['2500π mm²'], 'missing-unit': ['25pi'], wrong: ['25 cm^2'] }],
    ['(2x+4) cm', { right: ['2(x+2)cm'], 'missing-unit': ['2x+4'] }],
    ['x=5 cm', { right: ['50 mm', 'x=0.05 m'], 'missing-unit': ['x=5'] }],
    ['0,5 cm', { locale: 'de', right: ['5 mm', '0,5 Zentimeter'], wrong: ['5 cm'] }],
    ['1234 kg', { locale: 'de', right: ['1,234 t'], wrong: ['1,234 kg'] }],
    ['5m', { right: ['2m+3m', '500 cm'], wrong: ['5', '5 kg'] }],
    ['2km', { right: ['2000 m', 'k*m*2'], wrong: ['2mk'] }],
    ['3 m', { right: ['3*m', '300 cm'], 'missing-unit': ['3'] }],
    ['2gh', { right: ['2hg'] }],
    ['5', { 'extra-unit': ['5 cm', '5kg'], wrong: ['5m', '5x'] }],
    ['£0.80', { right: ['80p', '0.8', '£.80'], wrong: ['$0.80', '80', '80c'] }],
    ['$1,250.50', { right: ['1250.5', '1250.50 dollars', '125050¢'], wrong: ['£1250.50'] }],
    ['-$5', { right: ['$-5', '-5'], wrong: ['$5'] }],
    ['5,80 €', { locale: 'fr', right: ['5,8', '€5.80', '5,80 euros', '580 centimes'], wrong: ['5,80 $'] }],
    ['x=30° or x=150°', { right: ['150, 30', 'x=pi/6 or x=5pi/6'], wrong: ['x=30'] }],
    ['180°-x', { right: ['180-x'] }],
    ['pi/2', { right: ['90°'], wrong: ['90', '(pi/2)°'] }],
    ['sin(30°)', { right: ['1/2'], wrong: ['sin(30)'] }],
  ],
  habits: [
    [
      '12.5 €',
      {
        locale: 'fr',
        form: 'number',
        right: ['12€50', '12 € 50 ct', '12 euros 50'],
        wrong: ['12€5', '1250'],
      },
    ],
    ['1250 €', { wrong: ['12€50'] }],
    ['£3.50', { right: ['3.50 pounds', '3 pounds 50', '£3.50p'] }],
    ['90 min', { right: ['1h30', '1 heure 30', '1 hour and 30 minutes'], wrong: ['1h50'] }],
    ['5 ft 3 in', { right: ['63 in', '5ft3in', `5'3"`], wrong: ['5'] }],
    [
      'x=2 or x=-3',
      { form: 'solved', right: ['x1=2; x2=-3', 'x=2 x=-3', 'L={2;-3}', 'х=2, х=-3'], wrong: ['x=2 x=3'] },
    ],
    ['x=2, y=3', { right: ['x=2y=3', 'x=2 & y=3'] }],
    ['2cos(2x)', { right: ['dy/dx=2cos2x', "f'(x)=2cos(2x)"] }],
    ['tan(x)', { right: ['tg x'], wrong: ['ctg x'] }],
    ['30° or 150°', { right: ['30,150', '150 30'] }],
    [
      '12',
      {
        'extra-unit': ['12 apples', '12个'],
        unreadable: ['12/square'],
        wrong: ['12 million', '13 apples', '1 2'],
      },
    ],
    ['7 r 2', { right: ['7R2', '7 remainder 2', '7余2'], wrong: ['7 r 3', '72'] }],
    ['2sqrt(3)', { form: 'number', right: ['2√3'], number: ['sqrt(12)', 'sqrt(3)+sqrt(3)'] }],
    ['300+40+5', { form: 'expanded', right: ['5+40+300', '3*100+4*10+5'], expanded: ['345', '300+45'] }],
    ['x^7', { form: 'expanded', expanded: ['x^(3+4)'] }],
  ],
  forms: [
    [
      '-8',
      {
        form: 'number',
        right: ['-8', '(-8)', '−8.0', '-8e0'],
        number: ['-16/2', '2-10', '-2^3', '--(-8)'],
        wrong: ['8'],
      },
    ],
    ['3000', { form: 'number', right: ['3,000', '3*10^3'], number: ['30*100'] }],
    ['(1/2, 3)', { form: 'number', right: ['(0.5, 3)'], number: ['(1/2, 1+2)'] }],
    ['2 kg', { form: 'number', right: ['2 kilograms'], 'other-unit': ['2000 g'], number: ['1+1 kg'] }],
    [
      '-7/4',
      {
        form: 'lowest-terms',
        right: ['-7/4', '(-7)/4', '-1 3/4'],
        'lowest-terms': ['-14/8', '-1 6/8', '-1-3/4'],
        'lowest-fraction': ['-1.75'],
      },
    ],
    ['3', { form: 'lowest-terms', right: ['3'], 'lowest-terms': ['3/1', '6/2'] }],
    ['10:15', { form: 'lowest-terms', right: ['2:3'], 'lowest-terms': ['10:15', '4:6', '1:1.5'] }],
    [
      '(x+1)/(x-2)',
      {
        form: 'lowest-terms',
        right: ['(1+x)/(x-2)', '(-x-1)/(2-x)'],
        'lowest-terms': ['(x^2-1)/(x^2-3x+2)', '(2x+2)/(2x-4)', '1+3/(x-2)'],
      },
    ],
    ['pi/4', { form: 'lowest-terms', right: ['pi/4'], 'lowest-terms': ['(2pi)/8'] }],
    [
      '-11/4',
      { form: 'mixed-number', right: ['-2 3/4', '-2¾'], 'mixed-number': ['-11/4', '-1 7/4', '-2-3/4'] },
    ],
    ['1/6', { form: 'decimal', right: ['0.1bar(6)', '0.1666...'], decimal: ['1/6', '0.5/3'] }],
    [
      '(x+y)^2/2',
      {
        form: 'expanded',
        right: ['x^2/2+x y+y^2/2', '0.5x^2+y x+1/2 y^2'],
        expanded: ['(x^2+2x y+y^2)/2', 'x*x/2+x y+y^2/2', 'x^2/2+x y+y^2/2+0', 'x(x/2+y)+y^2/2'],
      },
    ],
    ['6x^2', { form: 'expanded', right: ['6x²'], expanded: ['2*3x^2', '2x*3x', '5x^2+x^2'] }],
    ['y=2(x+1)', { form: 'expanded', right: ['y=2x+2', '2x+2'], expanded: ['y=2(x+1)'] }],
    [
      'x^4-1',
      {
        form: 'factored',
        right: ['(x-1)(x+1)(x^2+1)', '-(1-x)(1+x)(1+x^2)'],
        factored: ['(x^2-1)(x^2+1)', '(x-1)(x^3+x^2+x+1)'],
      },
    ],
    ['x^4+4', { form: 'factored', right: ['(x^2+2x+2)(x^2-2x+2)'], factored: ['x^4+4'] }],
    [
      'x^3+2x^2+x',
      { form: 'factored', right: ['x(x+1)^2', '(x+1)x(x+1)'], factored: ['x(x^2+2x+1)', '(x^2+x)(x+1)'] },
    ],
    ['a^3-b^3', { form: 'factored', right: ['(a-b)(a^2+a b+b^2)'], factored: ['a^3-b^3'] }],
    ['x y+x+y+1', { form: 'factored', right: ['(x+1)(y+1)'], factored: ['x(y+1)+y+1', 'x y+x+y+1'] }],
    ['(x-sqrt2)(x+sqrt2)', { form: 'factored', right: ['(x+sqrt2)(x-sqrt2)'], factored: ['x^2-2'] }],
    [
      '360',
      {
        form: 'factored',
        right: ['2^3*3^2*5', '2x2x2x3x3x5', '5×3²×2³'],
        factored: ['360', '8*45', '2^3*9*5'],
      },
    ],
    ['x=4', { form: 'solved', right: ['4'], solved: ['x+1=5', '-x=-4'], number: ['x=10-6'] }],
    ['y=2x+1', { form: 'solved', right: ['1+2x=y'], solved: ['x=(y-1)/2', 'y-1=2x'] }],
    ['x>-2', { form: 'solved', right: ['-2<x', '(-2,oo)'], solved: ['-x<2', '3x>-6'] }],
    ['x=±sqrt(2)', { form: 'solved', right: ['x=sqrt(2) or x=-sqrt(2)'], wrong: ['x^2=2'] }],
  ],
};

describe.each(Object.entries(KINDS))('%s', (_, rows) => {
  test.each(rows)('%s', (solution, { form, locale = 'en', ...expected }) => {
    const found = {};
    for (const answer of Object.values(expected).flat()) {
      const { correct, advice } = markAnswer({ solution, form }, answer, localeFor(locale));
      const outcome = correct ? 'right' : (advice ?? 'wrong');
      found[outcome] = [...(found[outcome] ?? []), answer];
    }
    expect(found).toEqual(expected);
  });
});

test.each(
  Object.entries({
    number: ['56', '-3', '6/8', '50%', '5 mm', '$5.80', '3.14±0.01', '(2,3)', '1/2|0.5', '4|four', '90°'],
    'lowest-terms': ['5/6', '-7/4', '2:3', '(x+1)/(x-2)'],
    'mixed-number': ['1 3/4'],
    decimal: ['0.375', '0.1bar(6)'],
    expanded: ['x^2+5x+6', '5x'],
    factored: ['(x+2)(x+3)', '2(x+1)', '2^3*5'],
    solved: ['x=4', 'y=2x+1', 'x=1 or x=2', '1<x<3'],
    any: ['7*8', 'cat', '', 'sqrt(8)', 'cos(x+y)', '2x+3y=6', '2(x^2-4)', '|x-3|', '4:6'],
  }),
)('solutions that are written in the form %s', (form, solutions) => {
  expect(solutions.filter((solution) => formOfSolution(solution, english) !== form)).toEqual([]);
});

test('a hint is given for its wrong answer, however that is written, and for no other', () => {
  const hints = [
    { answer: '2/5', hint: 'Do not add the denominators.' },
    { answer: '10/12', hint: 'Both are even.' },
  ];
  const hintFor = (answer) =>
    markAnswer({ solution: '5/6', form: 'lowest-terms', hints }, answer, english).hint;
  expect(['0.4', '4/10', '10/12', '15/18', '1/5', '5/6'].map(hintFor)).toEqual([
    hints[0].hint,
    hints[0].hint,
    hints[1].hint,
    undefined,
    undefined,
    undefined,
  ]);
});

test('an author gets an example that passes and one that fails, for every kind of solution', () => {
  const lacking = Object.entries(KINDS)
    .flatMap(([kind, rows]) => (/forms|habits/.test(kind) ? [] : rows))
    .filter(([solution, { locale = 'en' }]) => {
      const form = formOfSolution(solution, localeFor(locale));
      const { right, wrong, alternatives } = reportOn({ solution, form }, localeFor(locale));
      return !right.length || !wrong.length || alternatives.some(({ problem }) => problem);
    });
  expect(lacking.map(([solution]) => solution)).toEqual([]);
});

test('an author is told why a solution cannot be read', () => {
  const problemOf = (solution) => reportOn({ solution }, english).alternatives[0].problem?.code;
  expect(['2(x+1', '3+', '6÷2(1+2)', '<', 'square', '3:45'].map(problemOf)).toEqual([
    'unclosed',
    'incomplete',
    'ambiguous',
    undefined,
    undefined,
    undefined,
  ]);
});
