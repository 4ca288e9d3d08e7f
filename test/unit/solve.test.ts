import { describe, expect, test } from 'vitest';
import { compute } from '../../core/math/compute/compute.ts';
import { readAscii } from '../../core/math/notation/read-ascii.ts';

/** Each line has an equation and its answer. A message is in square brackets. */
const KINDS = {
  polynomials: `
    3(x-2)=x+4 | x=5
    x/3+x/4=7 | x=12
    0.2x+0.1=0.4 | x=3/2
    x^2=5x | x=0 or x=5
    x^2-6x+9=0 | x=3
    x^2-2x-1=0 | x=1-sqrt(2) or x=1+sqrt(2)
    8x^3-26x^2+3x+9=0 | x=-1/2 or x=3/4 or x=3
    x^3-6x^2+11x-6=0 | x=1 or x=2 or x=3
    x^3-3x+2=0 | x=-2 or x=1
    x^3-2x-1=0 | x=-1 or x=1/2-sqrt(5)/2 or x=1/2+sqrt(5)/2
    x^4-13x^2+36=0 | x=-3 or x=-2 or x=2 or x=3
    x^4-10x^2+1=0 | x=-sqrt(2)-sqrt(3) or x=sqrt(2)-sqrt(3) or x=sqrt(3)-sqrt(2) or x=sqrt(2)+sqrt(3)
    x^4-2x^3-4x^2+6x+3=0 | x=-sqrt(3) or x=1-sqrt(2) or x=sqrt(3) or x=1+sqrt(2)
    x^6-9x^3+8=0 | x=1 or x=2 [realOnly]
    x^5-2x^3-2x^2+4=0 | x=-sqrt(2) or x=root(3)(2) or x=sqrt(2) [realOnly]
    x^3-3x+1=0 | x~~-1.879385242 or x~~0.3472963553 or x~~1.532088886
    x^3=-27 | x=-3 [realOnly]
    (x-1)^100=1 | x=0 or x=2 [realOnly]
    (x^2+x)^2-8(x^2+x)+12=0 | x=-3 or x=-2 or x=1 or x=2
    x^2-(1+sqrt(2))x+sqrt(2)=0 | x=1 or x=sqrt(2)
    x^3-3sqrt(2)x^2+6x-2sqrt(2)=0 | x=sqrt(2)
    (x-1)(x-1.000000000001)=0 | x=1 or x=1000000000001/1000000000000
    sum_(n=1)^2 x^n=6 | x=-3 or x=2`,
  'rational equations': `
    1/x+1/(x+1)=3/2 | x=-2/3 or x=1
    (x^2-1)/(x-1)=2 | [noSolution]
    x/(x-2)=2/(x-2) | [noSolution]
    (x^2-4)/(x-2)=0 | x=-2
    x/(x-1)-2/(x+1)=2/(x^2-1) | x=0
    x+1/x=2 | x=1
    x^(-2)=4 | x=-1/2 or x=1/2
    1/(1+1/x)=0 | [noSolution]`,
  'absolute values and steps': `
    abs(x)=x | x>=0
    abs(x-3)=3-x | x<=3
    abs(2x-1)=5 | x=-2 or x=3
    abs(x)=-1 | [noSolution]
    abs(x+1)=2x | x=1
    abs(x-1)=abs(x+3) | x=-1
    abs(x-1)+abs(x+1)=2 | -1<=x<=1
    abs(abs(x)-2)=1 | x=-3 or x=-1 or x=1 or x=3
    abs(x^2-4)=x^2-4 | x<=-2 or x>=2
    x^2-3abs(x)+2=0 | x=-2 or x=-1 or x=1 or x=2
    abs(x)/x=1 | x>0
    max(x,2)=2 | x<=2
    floor(x)=2 | 2<=x<3
    ceil(x/2)=3 | 4<x<=6`,
  'roots and rational powers': `
    sqrt(x)=3 | x=9
    sqrt(x)=-3 | [noSolution]
    sqrt(x)=-10^(-30) | [noSolution]
    sqrt(x+2)=x | x=2
    sqrt(x+7)=x-5 | x=9
    sqrt(x+5)+sqrt(x)=5 | x=4
    sqrt(2x+3)-sqrt(x+1)=sqrt(x-2) | x=3
    x-5sqrt(x)+6=0 | x=4 or x=9
    x^(2/3)=4 | x=-8 or x=8
    x^(3/2)=8 | x=4
    x^(-1/2)=2 | x=1/4
    (x-1)^(2/3)=9 | x=-26 or x=28
    x^(2/3)-x^(1/3)-6=0 | x=-8 or x=27
    root(3)(x)=-2 | x=-8
    root(3)(x)=sqrt(x) | x=0 or x=1
    root(3)(x+1)+root(3)(x-1)=root(3)(5x) | x=-sqrt(5)/2 or x=0 or x=sqrt(5)/2
    sqrt(x^2)=-x | x<=0
    sqrt(x+2sqrt(x-1))+sqrt(x-2sqrt(x-1))=2 | 1<=x<=2`,
  logarithms: `
    log(x)+log(x-3)=1 | x=5
    log_2(x)=5 | x=32
    ln(x)=2 | x=e^2
    ln(x)=1000 | x=e^1000
    ln(x-1)=-200 | x=1+e^(-200)
    ln(x^2)=2 | x=-e or x=e
    ln(x^2)=2ln(x) | x>0
    log(x-2)=log(2x-1) | [noSolution]
    log_2(x+2)-log_2(x-1)=2 | x=2
    log_2(x)+log_4(x)=3 | x=4
    (log x)^2-3log x+2=0 | x=10 or x=100
    log_x(8)=3 | x=2
    log_x(4)=2 | x=2
    log_2(x)+log_x(2)=5/2 | x=sqrt(2) or x=4
    log_2(log_3(x))=1 | x=9
    ln(x+1)-ln(x)=1 | x=1/(e-1)
    e^(ln x)=x | x>0`,
  exponentials: `
    2^x=32 | x=5
    2^x=5 | x=log_2(5)
    2^x=-1 | [noSolution]
    e^(-x)+1=1 | [noSolution]
    9^x=27 | x=3/2
    (1/2)^x=8 | x=-3
    4^x-3*2^x+2=0 | x=0 or x=1
    e^(2x)-e^x-6=0 | x=ln(3)
    2^(x+1)+2^x=24 | x=3
    2^(x^2)=4^(x+4) | x=-2 or x=4
    2^x=3^(x-1) | x=log_(3/2)(3)
    6*4^x-13*6^x+6*9^x=0 | x=-1 or x=1
    100e^(-0.05x)=30 | x=20ln(10/3)
    cosh x=2 | x=ln(2-sqrt(3)) or x=ln(2+sqrt(3))
    tanh x=1 | [noSolution]`,
  products: `
    x e^x=0 | x=0
    (x+2)ln(x)=0 | x=1
    (x+1)sqrt(x-2)=0 | x=2
    x e^x-2e^x-x+2=0 | x=0 or x=2
    (x-1)sin x=0 | x=1 or x=k pi, k in ZZ
    sin(x)/x=0 | x=k pi, k in ZZ, x!=0
    sqrt(x)sin x=0 | x=n pi, n in ZZ, n>=0
    sqrt(16-x^2)sin x=0 | x=-4 or x=-pi or x=0 or x=pi or x=4`,
  trigonometry: `
    sin x=0 | x=k pi, k in ZZ
    sin x=1/2 | x=pi/6+2k pi or x=(5pi)/6+2k pi, k in ZZ
    cos x=-1 | x=pi+2k pi, k in ZZ
    sin x=2 | [noSolution]
    sin x=1.0000000000000000000001 | [noSolution]
    cos(2x)=1/2 | x=+-pi/6+k pi, k in ZZ
    tan x=sqrt(3) | x=pi/3+k pi, k in ZZ
    sec x=2 | x=+-pi/3+2k pi, k in ZZ
    cos x=1/3 | x=+-arccos(1/3)+2k pi, k in ZZ
    3cos^2 x=1 | x=+-arccos(sqrt(3)/3)+k pi, k in ZZ
    sin(2x+pi/3)=sqrt(3)/2 | x=k pi or x=pi/6+k pi, k in ZZ
    sin(x/2)=1 | x=pi+4k pi, k in ZZ
    sin(pi x)=0 | x=k, k in ZZ
    2cos^2 x+3cos x-2=0 | x=+-pi/3+2k pi, k in ZZ
    2cos^2 x+3sin x=3 | x=pi/6+2k pi or x=pi/2+2k pi or x=(5pi)/6+2k pi, k in ZZ
    sin x=cos x | x=pi/4+k pi, k in ZZ
    sin x+cos x=1 | x=2k pi or x=pi/2+2k pi, k in ZZ
    sin(2x)=sin x | x=2k pi or x=pi/3+(2k pi)/3, k in ZZ
    sin(5x)+sin(3x)+sin x=0 | x=(k pi)/3, k in ZZ
    tan(3x)=tan x | x=k pi, k in ZZ
    sin(x)/(1-cos x)=0 | x=pi+2k pi, k in ZZ
    sqrt(cos(x/3)^2+sin x)=cos(x/3) | x=6k pi or x=+-pi+6k pi, k in ZZ
    abs(sin x)=sin x | 2k pi<=x<=pi+2k pi, k in ZZ
    sin(x°)=1/2 | x=30+360k or x=150+360k, k in ZZ
    sin(x°)=0.3 | x~~17.45760312+360k or x~~162.5423969+360k, k in ZZ
    cos(2x-10°)=cos(40°) | x=-15°+180°k or x=25°+180°k, k in ZZ
    arcsin x=pi/6 | x=1/2
    arctan x=2 | [noSolution]`,
  'identities and contradictions': `
    0x=0 | [allSolve]
    0x=1 | [noSolution]
    (x+1)^2=x^2+2x+1 | [allSolve]
    sin^2 x+cos^2 x=1 | [allSolve]
    x/x=1 | x!=0
    (x^2-1)/(x-1)=x+1 | x!=1
    sqrt(x)^2=x | x>=0
    sec^2 x-tan^2 x=1 | x!=pi/2+k pi, k in ZZ
    a(x+1)=ax+a | [allSolve]`,
  'complex numbers': `
    x^2=-1 | x=i or x=-i [noRealSolution]
    x^2+2x+5=0 | x=-1+2i or x=-1-2i [noRealSolution]
    x^4+5x^2+4=0 | x=i or x=-i or x=2i or x=-2i [noRealSolution]
    x^6+1=0 | [noRealSolution]
    x+i=2 | x=2-i
    x+sqrt(-1)=0 | x=-i`,
  parameters: `
    y=2x+3 | x=(y-3)/2
    y=mx+c | x=(y-c)/m, if m!=0
    ax=a | x=1, if a!=0
    ax^2+bx+c=0 | x=(-b-sqrt(b^2-4ac))/(2a) or x=(-b+sqrt(b^2-4ac))/(2a), if a!=0
    x^2+2ax+a^2=0 | x=-a
    x^3-ax^2-x+a=0 | x=-1 or x=1 or x=a
    x/(x-a)=2 | x=2a, if a!=0
    sqrt(x)=a | x=a^2, if a>=0
    abs(x-a)=b | x=a-b or x=a+b, if b>=0
    V=4/3 pi x^3 | x=root(3)((3V)/(4pi))
    log x=a | x=10^a
    tan x=k | x=arctan(k)+n pi, n in ZZ`,
  inequalities: `
    (x-1)/(x+2)>=0 | x<-2 or x>=1
    abs(x-1)<2 | -1<x<3
    sqrt(x)<2 | 0<=x<4
    ln x<=0 | 0<x<=1
    x^2>0 | x!=0
    x^5-x>1 | x>1.167303978...
    tan x>0 | k pi<x<pi/2+k pi, k in ZZ`,
  'answers that may be incomplete': `
    x=cos(x) | x~~0.7390851332 or ... [moreSolutions]
    2^x=x^2 | x~~-0.766664696 or x=2 or x=4 or ... [moreSolutions]
    x e^x=1 | x~~0.5671432904 or ... [moreSolutions]
    e^x=x+1 | x=0 or ... [moreSolutions]
    x^(log x)=100x | x=1/10 or x=100 or ... [moreSolutions]
    (x^2-5x+5)^(x^2-9x+20)=1 | x=1 or x=2 or x=3 or x=4 or x=5 or ... [moreSolutions]
    (-2)^x=-8 | x=3 or ... [moreSolutions]
    abs(x-a)=x-a | x=a or ... [moreSolutions]
    e^x=x | [noneFound]
    x>cos(x) | [noneFound]
    (x+a+b+c+d)^60=x | [noneFound]`,
};

const bare = (text: string): string => text.replaceAll(' ', '');

describe.each(Object.entries(KINDS))('%s', (_, table) => {
  const rows = table
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' | '));
  test.each(rows)('%s gives %s', (equation, answer) => {
    const { source = '', note } = compute({ operation: 'solve', source: equation });
    expect(bare(source + (note ? `[${note}]` : ''))).toBe(bare(answer));
    expect(() => readAscii(source)).not.toThrow();
  });
});
