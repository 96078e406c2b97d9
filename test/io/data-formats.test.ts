import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { empirical } from '../../src/dist/index.js'
import { type LoadOptions, type LoadReport, loadEmpirical } from '../../src/io/data/index.js'
import { ADVICE } from './data-advice.js'

const load = (content: string | Uint8Array, options: LoadOptions = {}) =>
  loadEmpirical(new Blob([content as BlobPart]), { bins: 7, ...options })
const digestOf = (values: number[]): string => JSON.stringify(empirical(values, { bins: 7 }))
const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const VALUES = [12.5, -3, 1000.25]
const ms = { column: 'ms' }

describe('reads as the clean file', () => {
  it.each<[string, string | Uint8Array, LoadOptions?]>([
    ['plain', '12.5\n-3\n1000.25\n'],
    ['mixed line ends, blank lines and Ctrl-Z', '\r\n12.5\r\r-3\r\n \n1000.25\r\n\x1a'],
    ['spaces, tabs and quotes', '\ufeff\t12.5\u00a0\n " -3 " \n+1.00025E3\t'],
    ['a Unicode minus and grouping', '12.5\n\u200e\u22123\n1\u202f000.25'],
    ['titles and comments', '# 3 runs\nTimes, March 2024\n-----\np95\n12.5\n-3\n1000.25'],
    ['a title that ends in a number', 'Report, 2024\n12.5\n-3\n1000.25'],
    ['a title right above the header', 'Response times\nms\n12.5\n-3\n1000.25'],
    ['a one-word title set apart', 'Times\n\nms\n12.5\n-3\n1000.25'],
    ['a one-word title above a named header', 'Times\nms\n12.5\n-3\n1000.25', ms],
    ['a title that quotes', '"Fast" runs\n12.5\n-3\n1000.25'],
    ['UTF-16LE with a mark', utf16('\ufeffid\tms\r\na\t12.5\r\nb\t-3\r\nc\t1000.25'), ms],
    ['UTF-16BE with a mark', utf16('\ufeff12.5\n-3\n1000.25').swap16()],
    ['UTF-16LE without a mark', utf16('時間\n12.5\n-3\n1000.25')],
    ['UTF-16BE without a mark', utf16('12.5\n-3\n1000.25').swap16()],
    ['Windows-1252', Buffer.from('n;\xb5s \x80\n1;12,5\n2;\x963\n3;1000,25', 'latin1'), { column: 'µs €' }],
    ['sep=', 'sep=:\nid:ms\na:12.5\nb:-3\nc:1000.25', ms],
    ['semicolons and decimal commas', 'a,b;12,5\nc;-3\nd;1.000,25', { column: 1 }],
    ['a list with decimal commas', 'Time, ms\n12,5\n-3\n1.000,25', { decimal: ',' }],
    ['a named list with decimal commas', 'ms\n12,5\n-3\n1000,25', { ...ms, decimal: ',' }],
    ['quoted decimal commas', 'id,ms\na,"12,5"\nb,-3\nc,"1000,25"', ms],
    ['quoted thousands', 'id,ms\na,12.5\nb,-3\nc,"1,000.25"', ms],
    ['awkward quoted cells', 'id,ms\n"a,1\n\n2,2",12.5\n"b"",4",-3\n5" disk,1000.25', ms],
    ['trailing delimiters', 'id,ms,\na,12.5,\n,,\nb,-3,\nc,1000.25,', { column: 1 }],
    ['trailing delimiters in one column', 'ms,\n12.5,\n-3,\n1000.25,', ms],
    ['a padded title', 'Times;;\n;;\nid;ms;note\na;12.5;\nb;-3;\nc;1000.25;x', { column: 1 }],
    ['a mostly empty last column', 'ms,note\n12.5,\n-3,\n1000.25,slow', { column: 0 }],
    ['a numeric name', 'id,2024\n1,12.5\n2,-3\n3,1000.25', { column: '2024' }],
    ['a numeric name under a title', 'Yearly times\nid,2024\n1,12.5\n2,-3\n3,1000.25', { column: '2024' }],
    ['a declared numeric header', '0\n12.5\n-3\n1000.25', { header: true }],
    ["NumPy's header", '# ms,n\n12.5,1\n-3,2\n1000.25,3', ms],
    ['aligned columns', ' 1   12.5\n 2     -3 \n10 1000.25', { column: 1, delimiter: ' ' }],
    ['skipped lines', '2024-03-01\n\n3\n12.5\n-3\n1000.25', { skip: 3 }],
  ])('%s', async (_, content, options) => {
    expect(JSON.stringify(await load(content, options))).toBe(digestOf(VALUES))
  })

  it.each<[string, LoadOptions, number[]]>([
    ['1,234\n5', { decimal: ',' }, [1.234, 5]],
    ['1,234\n12,34,567', { decimal: '.' }, [1234, 1234567]],
    ['1.234\n5', { decimal: ',' }, [1234, 5]],
    ['1.234\n5', {}, [1.234, 5]],
    ['1,234\n5,678', { column: 1 }, [234, 678]],
    ['1,234\n5,678', { column: 0, delimiter: ',' }, [1, 5]],
    ['a;1,234\nb;0,500', { column: 1 }, [1.234, 0.5]],
    ['a,1\nb,2\nTotal,3', { column: 1, footer: true }, [1, 2]],
    ['a,1\nb,2\nTotal,3', { column: 1, footer: false }, [1, 2, 3]],
    ['１２．５\n3', {}, [12.5, 3]],
    ['Time, ms\n1,5\n2,5', { column: 'Time, ms', decimal: ',' }, [1.5, 2.5]],
    ['#1,5\n#2,6', { column: 1 }, [5, 6]],
    ['1\n2\n3\n6', {}, [1, 2, 3, 6]],
    ['100\n200\n300\n600', {}, [100, 200, 300, 600]],
    ['Ann,1\nBo,2\nCy,3\nChristopher,6', { column: 1 }, [1, 2, 3, 6]],
    ['a,10\nb,20\nc,30\nd,60', { column: 1 }, [10, 20, 30, 60]],
    ['1,31\n2,32\n3,33\n4,35\n5,131', { column: 1 }, [31, 32, 33, 35, 131]],
    ['16\n16\n32\n64\n128\n256', {}, [16, 16, 32, 64, 128, 256]],
    ['map,4\nfilter,9\nsum,2', { column: 1 }, [4, 9, 2]],
    ['a,4\nb,9\n,2', { column: 1 }, [4, 9, 2]],
    ['a,2000\nb,150\nc,30', { column: 1 }, [2000, 150, 30]],
    ['a,1990,1991\nb,1985,1999', { column: 1 }, [1990, 1985]],
    ['"a","b"\n"1",12,5\n"2",13,7', { column: 1 }, [12, 13]],
    ['k\tms\tn\na\t1.250\t0.5\nb\t2.125\t1,2', ms, [1.25, 2.125]],
    ['k,ms\na,0.5\nb,"7,000"', ms, [0.5, 7000]],
    ['k;ms\na;0,5\nb;7.000', ms, [0.5, 7000]],
    ['k,share\na,7%\nb,-0.5%', { column: 1 }, [7, -0.5]],
    ['-$4.50\n"$2,000.25"', {}, [-4.5, 2000.25]],
    ['k;ms\na;1.000,50 €\nb;3 €', ms, [1000.5, 3]],
    ['Time taken\n5 ms\n7.5ms', {}, [5, 7.5]],
    ['run    ms  n\nfirst 1.5  8\nlast   20  9', ms, [1.5, 20]],
    ['1.5 2.5\n3.5 4.5', { column: 1 }, [2.5, 4.5]],
    ['Run 3\nMay 2019\n5', {}, [5]],
    ['PAR1,PAR2\n1,2', { column: 'PAR2' }, [2]],
    ['{"run": 1}\nk,ms\na,5', ms, [5]],
  ])('%j with %j', async (text, options, values) => {
    expect(JSON.stringify(await load(text, options))).toBe(digestOf(values))
  })
})

describe('refuses', () => {
  const bad = ['12.5ms', '1.2.3', '0x1F', 'Infinity', '-inf', 'NaN', 'NA', '#N/A', '#DIV/0!', '1e999', '1e-999', '$5']
  it.each([...bad, '5%', '(5)', '1_000', '-', '1e', 'O.5', 'about 1.5', '<0.1', '12:30', '""', 'timeout'])(
    '%s on any line',
    async (cell) => {
      await expect(load(`${cell}\n1\n2`)).rejects.toMatchObject({ name: 'SyntaxError', line: 1, text: cell })
      await expect(load(`ms\n${cell}\n1`)).rejects.toMatchObject({ line: 2 })
      await expect(load(`1\r\n\r\n${cell}`)).rejects.toMatchObject({ line: 3 })
      await expect(load(`a,${cell}\nb,1\nc,2`, { column: 1 })).rejects.toMatchObject({ line: 1 })
    },
  )

  it.each<[string, LoadOptions, RegExp]>([
    ['1\n1,234\n2', {}, /line 2 \("1,234"\).*ambiguous.*decimal: '\.' to read 1234.*decimal: ',' to read 1.234/],
    ['1,5\n2,5', { column: 0 }, /line 1 .*ambiguous.*delimiter/],
    ['100,200\n300,400', { column: 0, decimal: '.' }, /line 1 .*ambiguous/],
    ['a;5\nb;1,234', { column: 1 }, /line 2 .*ambiguous/],
    ['a;1.234\nb;987', { column: 1 }, /line 1 .*ambiguous/],
    ['a;1.234\nb;9,5', { column: 1 }, /line 1 .*ambiguous/],
    ['a;1,5\nb;2.5', { column: 1 }, /line 2 .*line 1 has ','/],
    ['1.5', { decimal: ',' }, /line 1 .*with decimal: ','/],
    ['100 200', { decimal: '.' }, /line 1 .*space/],
    ['a,b\n100,200', { decimal: '.' }, /2 columns \("a", "b"\); set column/],
    ['a,b\n1,2', { decimal: ',' }, /2 columns/],
    ['1\t2\n3\t4', {}, /2 columns/],
    ['a,b\n1,2', { column: 2 }, /no column 2/],
    ['a,b\n1,2', ms, /named "ms".*"a", "b"/],
    ['ms,ms\n1,2', ms, /set column to 0 or 1/],
    ['a,1\nid,ms\nb,2', ms, /line 1 .*looks like data/],
    ['id,2024\n1,5\n2,6', { column: 1 }, /line 1 .*header: true/],
    [',0\n0,5\n1,6', { column: 1 }, /line 1 .*header: true/],
    ['1,slow\n2,5\n3,6', { column: 1 }, /line 1 .*header or data/],
    ['id,ms\na,1\nb,2\nTotal,3\n', ms, /line 4 .*footer: true/],
    ['id,ms\na,slow\nb,5', { column: 1 }, /line 2 .*"slow"/],
    ['a,\nb,5\nc,6', { column: 1 }, /line 1 .*empty/],
    ['ms\noops\n1\n2', {}, /line 2 \("oops"\).*bad value under "ms"; set column/],
    ['Run 3 of 4\nTime (ms)\nno reply\nno reply\n1', { column: 0 }, /line 3 .*bad value under "Time \(ms\)"/],
    ['ms\noops\n1\n2', ms, /line 2 .*"oops" is not a finite .* rows out$/],
    ['a,b\n1,2\n3,4', { column: '1' }, /line 2 .*value under the header on line 1/],
    ['Times\nid,ms\na,1', { ...ms, header: true }, /line 1 .*on line 2; set skip: 1/],
    ['ms\n1', { ...ms, header: false }, /column must be an index where there is no header/],
    ['id,ms\na,1\nb,2\nTotal,3\nMean,1.5', { ...ms, footer: true }, /line 4 .*summary.*footer: 2/],
    ['1.5 2.5\n3', {}, /line 1 .*set delimiter: ' ' and column$/],
    ['slow\n5', { header: false }, /line 1 .*"slow"/],
    ['id,ms\na,1,234', ms, /line 2 .*3 cells, but the header has 2/],
    ['id,ms,note\na,5,\nb,1,234,', ms, /line 3 .*4 cells/],
    ['id,ms,n\na,5,1\n7,1', ms, /line 3 .*2 cells/],
    ['tags,ms\na;1;b,5', { column: 1 }, /set delimiter/],
    ['id,ms\na,1\n"b,2\nc,3', ms, /line 3 .*never closed/],
    ['id,ms\n"a,1\nb,2\n"c",3', ms, /line 2 .*closing quote/],
    ['1\n# note\n2', {}, /line 2 .*comment: '#'/],
    ['1\n2\nTotal', {}, /line 3 /],
    ['', {}, /is empty/],
    ['\ufeff \r\n', {}, /is empty/],
    ['ms\n', {}, /no numbers/],
    ['ms\nNA', { missing: ['NA'] }, /all 1 values are missing/],
    ['1\n123456', { maxLineLength: 5 }, /line 2 .*longer than 5 .*maxLineLength/],
    ['"a\nb\nc\nd\ne', { maxLineLength: 5 }, /line 1 .*still open/],
    ['PK\x03\x04', {}, /xlsx/],
    ['<!DOCTYPE html>\n1', {}, /HTML/],
  ])('%j with %j', async (text, options, message) => {
    await expect(load(text, options)).rejects.toThrow(message)
  })

  it.each([
    { colum: 1 },
    { column: -1 },
    { column: '' },
    { decimal: ';' },
    { bins: 0 },
    { footer: 1.5 },
    { missing: 'NA' },
    { delimiter: '"' },
  ])('the options %j', async (options) => {
    await expect(load('1', options as LoadOptions)).rejects.toThrow(/^loadEmpirical: .* must be /)
  })
})

it.each(['id,v', 'Run number,Time taken'])(
  'does not advise skipping "%s" above unquoted decimal commas',
  async (header) => {
    await expect(load(`${header}\n1,12,5\n2,13,7`, { column: 1 })).rejects.toThrow(/holds the delimiter$/)
  },
)

it.each(ADVICE)('leads by $words to the right values (%#)', async ({ words, before, after, values }) => {
  await expect(load(before.text, before.options)).rejects.toThrow(words)
  expect(JSON.stringify(await load(after.text, after.options))).toBe(digestOf(values))
})

it('reads a first row whose quoted cell has 300 lines', async () => {
  expect(JSON.stringify(await load(`"${'text\n'.repeat(300)}",1\nb,5`, { column: 1 }))).toBe(digestOf([1, 5]))
})

it('reports the unit and every row of the footer', async () => {
  const reports: LoadReport[] = []
  await load('5%\n7%\n12%\nThe end', { footer: 2, onReport: (report) => reports.push(report) })
  expect(reports).toMatchObject([{ unit: '%', values: 2, footer: { line: 4 }, footers: [{ line: 3 }, { line: 4 }] }])
})

it('accounts for every line', async () => {
  const reports: LoadReport[] = []
  const options = { ...ms, missing: ['', 'NA'], comment: '#', onReport: (report: LoadReport) => reports.push(report) }
  await load('sep=;\nTimes\n\nid;ms\na;1,5\n# pause\nb;NA\nc;\nd;2', options)
  const titles = [
    { line: 1, text: 'sep=;' },
    { line: 2, text: 'Times' },
  ]
  const header = { line: 4, text: 'id;ms' }
  expect(reports).toEqual([{ titles, header, delimiter: ';', decimal: ',', values: 2, missing: 2, comments: 1 }])
})

it.each<[string, number, string | undefined]>([
  ['DNF\n1\n2', 0, undefined],
  ['ms\nDNF\n1\n2', 0, 'ms'],
  ['a,DNF\nb,1\nc,2', 1, undefined],
  ['7,DNF\n8,1\n9,2', 1, undefined],
])('counts a missing first value of %j as missing, not as the header', async (text, column, header) => {
  const reports: LoadReport[] = []
  await load(text, { column, missing: ['DNF'], onReport: (report) => reports.push(report) })
  expect(reports).toMatchObject([{ titles: [], header: header && { text: header }, values: 2, missing: 1 }])
})

it('passes the kernel on', async () => {
  const counts: number[] = []
  await load('1\n2\n9', { bins: 2, kernel: (bin) => void counts.push(bin.count) })
  expect(counts).toEqual([2, 1])
})

it('gives the same values and line numbers wherever the chunks are cut', async () => {
  const values = Array.from({ length: 230 }, (_, i) => -i - 0.5)
  const cuts = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 })
  const property = fc.asyncProperty(
    cuts,
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.boolean(),
    async (sizes, end, wide) => {
      const text = ['\ufeffid;µs', ...values.map((x) => `"🎲;${end}""";\u2212${-x}`)].join(end)
      let turn = 0
      const chunked = (content: string) => {
        const bytes = wide ? utf16(content) : Buffer.from(content)
        const start = (controller: ReadableStreamDefaultController) => {
          for (let at = 0; at < bytes.length; ) {
            const size = sizes[turn++ % sizes.length]
            controller.enqueue(bytes.subarray(at, at + size))
            at += size
          }
          controller.close()
        }
        return loadEmpirical(
          { size: bytes.length, stream: () => new ReadableStream({ start }) },
          { column: 'µs', bins: 7 },
        )
      }
      expect(JSON.stringify(await chunked(text))).toBe(digestOf(values))
      await expect(chunked(`${text}${end}x;y`)).rejects.toMatchObject({ line: 462 })
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 25 })
})
