/** What `--help` prints. */
export const HELP: string = `Usage
  samedice sample NAME [--PARAMETER X]...   values of a distribution, one a line
  samedice sample --from FILE               values like those in a data file
  samedice odds NOTATION                    the exact odds of a roll of dice
  samedice bytes                            raw little-endian 32-bit words
  samedice list                             algorithms, names and parameters
  samedice --help | -h | --version | -v

For sample and bytes
  --seed VALUE         a number if it reads as one, else text; without it, a
                       seed from the system is printed on standard error
  --seed-text TEXT     a seed that is text even if it reads as a number
  --algorithm NAME     default xoshiro128plusplus
  --count N            values (default 1, or 10000 with --plot), or bytes
                       (default endless)

For sample
  --format FORMAT      lines (default), json or csv
  --plot               a histogram beside the expected distribution

For sample --from FILE (a path or URL: one number a line, CSV or TSV)
  --column COLUMN      a name, or an index from 0
  --column-name NAME   a name, even if it is all digits
  --decimal MARK       . or ,
  --delimiter MARK     one character, or tab
  --header, --no-header
                       whether the first line is a header
  --footer, --no-footer
                       whether the last row is left out
  --footer-rows N      leave out the last N rows
  --skip N             lines to pass over at the top
  --missing CELL       leave out rows with this cell; may be repeated
  --comment TEXT       leave out lines that start with this
  --max-line-length N  default 65536
  --bins N             default 1000
  --kernel KERNEL      gaussian (default) or uniform, the shape within a bin
  --timeout SECONDS    give up reading after this long

Examples
  samedice sample gamma --shape 2 --seed 42 --count 3
  samedice sample poisson --mean 4 --plot
  samedice odds '4d6kh3'
  samedice bytes --algorithm pcg32 --seed 1 | RNG_test stdin32
`
