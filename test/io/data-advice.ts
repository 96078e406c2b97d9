import type { LoadOptions } from '../../src/io/data/index.js'

/**
 * One way out of an error: the advice as the library and the command line word it, the options that it adds or the
 * file as it asks to have it written, and the values that must then be read.
 */
type Remedy = [words: string, flags: string, change: LoadOptions | string, values: number[]]

const v = { column: 'v' }
const second = { column: 1 }
const TENS = 'name,v\nx,10\ny,20\nz,40\n'
const edit = (words: string, text: string, values: number[]): Remedy => [words, words, text, values]
const skip = (n: number, values: number[]): Remedy => [`skip: ${n}`, `--skip ${n}`, { skip: n }, values]
const decimal = (mark: '.' | ',', values: number[]): Remedy => [
  `decimal: '${mark}'`,
  `--decimal '${mark}'`,
  { decimal: mark },
  values,
]
const column = (to: string | number, values: number[]): Remedy => [
  'set column to',
  'set --column to',
  { column: to },
  values,
]
const named = (name: string, values: number[]): Remedy => [
  `column: '${name}'`,
  `--column-name ${name}`,
  { column: name },
  values,
]
const table = (mark: string, values: number[]): Remedy => [
  `delimiter: '${mark}' and column`,
  `--delimiter '${mark}' and --column`,
  { delimiter: mark, column: 1 },
  values,
]
const comment = (text: string, values: number[]): Remedy => [
  `comment: '${text}'`,
  `--comment '${text}'`,
  { comment: text },
  values,
]
const toggle = (name: string, on: boolean, values: number[]): Remedy => [
  `${name}: ${on}`,
  on ? `--${name}` : `--no-${name}`,
  { [name]: on },
  values,
]
const footer = (n: number, values = [10, 20, 40]): Remedy =>
  n === 1 ? toggle('footer', true, values) : [`footer: ${n}`, `--footer-rows ${n}`, { footer: n }, values]
const longer = (values: number[]): Remedy => [
  'raise maxLineLength',
  'raise --max-line-length',
  { maxLineLength: 99 },
  values,
]

const CASES: [text: string, options: LoadOptions, ...remedies: Remedy[]][] = [
  ...['Total', 'Sum', 'All regions', 'Yhteensä', 'zusammen', ''].map((label): (typeof CASES)[number] => [
    `${TENS}${label},70`,
    v,
    footer(1),
    toggle('footer', false, [10, 20, 40, 70]),
  ]),
  ['id,v\n1,1\n2,2\nrazem,3', v, footer(1, [1, 2])],
  ['v\n12.5\n14.25\n11\n13.5\n51.25', {}, footer(1, [12.5, 14.25, 11, 13.5])],
  ['v\n10\n20\n40\n\n70', {}, footer(1)],
  [`${TENS},23.33`, v, footer(1)],
  [`${TENS}Source: census, 2019`, v, footer(1)],
  [`${TENS}(3 rows)`, v, footer(1)],
  [`${TENS}Total,70\nMade by hand,`, v, footer(2)],
  [`${TENS}Total,70\nMade by hand,`, { ...v, missing: [''] }, footer(2)],
  [`${TENS}Total,70\nMade by hand,`, { ...v, footer: true }, footer(2)],
  [`${TENS}\nMade by hand\n© 2019`, v, footer(2)],
  [`${TENS}Yhteensä,70\nKeskiarvo,23.3\nMax,40`, v, footer(3)],
  [`name,v\n${'x,2\n'.repeat(500)},1000\nMade by hand`, v, footer(2, Array(500).fill(2))],
  [
    'k,v\nx,1\nTotal,5\nMade by hand',
    { ...v, footer: false },
    edit('remove the rows below it', 'k,v\nx,1\nTotal,5', [1, 5]),
  ],
  [
    'k,v\nx,1\ny,2\nSubtotal,3\nz,9\nw,4\nSubtotal,13',
    v,
    comment('Subtotal', [1, 2, 9, 4]),
    toggle('footer', false, [1, 2, 3, 9, 4, 13]),
  ],
  ['k\tv\tarea\nx\t31.250\t7,25\ny\t980\t0,5', v, decimal(',', [31250, 980]), decimal('.', [31.25, 980])],
  ['k,v\nx,"2,500"\ny,1.5', v, decimal('.', [2500, 1.5])],
  ['1,234\n5,678', {}, decimal('.', [1234, 5678]), decimal(',', [1.234, 5.678]), table(',', [234, 678])],
  [
    '$1,200\n$3,400',
    { column: 0 },
    [
      "decimal: '.' and leave out column",
      "--decimal '.' and leave out --column",
      { decimal: '.', column: undefined },
      [1200, 3400],
    ],
  ],
  [
    '100,200\n300,400',
    { column: 0, decimal: '.' },
    ["delimiter: ','", "--delimiter ','", { delimiter: ',' }, [100, 300]],
    ['leave out column', 'leave out --column', { column: undefined }, [100200, 300400]],
  ],
  ['100 200\n300 400', {}, table(' ', [200, 400]), edit('remove it', '100200\n300400', [100200, 300400])],
  ['k;v\nx;1,5\ny;2.5', v, edit('use one mark', 'k;v\nx;1,5\ny;2,5', [1.5, 2.5])],
  ['v\n5 ms\n2 s', v, edit('in one unit', 'v\n5 ms\n2000 ms', [5, 2000])],
  [
    'land,1990,1995\nX,3,4\nY,5,6',
    second,
    toggle('header', true, [3, 5]),
    toggle('header', false, [1990, 3, 5]),
    named('1990', [3, 5]),
  ],
  [
    'Yields\nland,1990,1995\nX,3,4\nY,5,6',
    second,
    ['header: true with skip: 1', '--header with --skip 1', { header: true, skip: 1 }, [3, 5]],
    ['header: false with skip: 1', '--no-header with --skip 1', { header: false, skip: 1 }, [1990, 3, 5]],
    named('1990', [3, 5]),
  ],
  ['2019\n1.5\n2.5', {}, toggle('header', true, [1.5, 2.5]), named('2019', [1.5, 2.5])],
  ['0,1,2\n0.5,1.5,2.5\n0.1,0.2,0.3', second, toggle('header', true, [1.5, 0.2]), named('1', [1.5, 0.2])],
  ['land,1990,1995\nX,3,4\nY,5,6', { column: 1995 }, named('1995', [4, 6])],
  ['2019\n1.5\n2.5', { column: 2019 }, named('2019', [1.5, 2.5])],
  ['a,b\n1,2\n3,4', { column: '1' }, ['column: 1', '--column 1', second, [2, 4]], skip(1, [3])],
  ['k,v\n1,2\n3,4', {}, column('v', [2, 4]), column(0, [1, 3])],
  ['k,v\n1,2\n3,4', { column: 2 }, column(1, [2, 4])],
  ['k,v\n1,2\n3,4', { column: 'w' }, column('v', [2, 4])],
  ['v,v\n1,2\n3,4', v, column(1, [2, 4])],
  ['Times\nv\n1\n2', {}, column('v', [1, 2])],
  ['Times\nk,v\nx,1', { ...v, header: true }, skip(1, [1])],
  ['Times\nk,v\nx,1', { ...second, header: true }, skip(1, [1])],
  ['land,2019\nX,1.5%\nY,2.5%', second, toggle('header', true, [1.5, 2.5])],
  [`~~~\n${TENS}~~~`, v, footer(1)],
  ['x,9\nk,v\ny,2', v, skip(1, [2])],
  ['2019-05-01\n1\n2', {}, skip(1, [1, 2])],
  ['Times\nv\n1\n2', { header: true }, skip(1, [1, 2])],
  ['k,v\n7,3,25\n8,4,5', second, edit('quote any cell', 'k,v\n7,"3,25"\n8,"4,5"', [3.25, 4.5])],
  ['Times, in ms, by day\n7,3\n8,4', second, skip(1, [3, 4])],
  ['k,v,n\nx,1,1\ny,2', v, edit('add the cells', 'k,v,n\nx,1,1\ny,2,', [1, 2])],
  ['tags,v\na;1;b,5', second, ['set delimiter', 'set --delimiter', { delimiter: ',' }, [5]]],
  ['1\nNA\n2', {}, ['list it in missing', 'list it in --missing', { missing: ['NA'] }, [1, 2]]],
  ['1\n# pause\n2', {}, comment('#', [1, 2])],
  ['k\tv\n"x\t1\ny\t2\n9"\t4', v, edit('double its own', 'k\tv\n"""x"\t1\ny\t2\n9"\t4', [1, 2, 4])],
  ['k,v\n"a "b" c",1', v, edit('must be doubled', 'k,v\n"a ""b"" c",1', [1])],
  ['1\n123456', { maxLineLength: 5 }, longer([1, 123456])],
  ['k,v\n"a\nb\nc\nd",1', { ...v, maxLineLength: 5 }, longer([1])],
  [`${',,\n'.repeat(200)}1\n2`, { delimiter: ',' }, ['set skip', 'set --skip', { skip: 200 }, [1, 2]]],
  ['[\n{"v": 1},\n{"v": 2}\n]', v, edit('JSON; save it as CSV', 'v\n1\n2', [1, 2])],
]

/** Each piece of advice: the attempt that earns it, the attempt that follows it, and the right values. */
export const ADVICE = CASES.flatMap(([text, options, ...remedies]) =>
  remedies.map(([words, flags, change, values]) => ({
    words,
    flags,
    before: { text, options },
    after: typeof change === 'string' ? { text: change, options } : { text, options: { ...options, ...change } },
    values,
  })),
)
