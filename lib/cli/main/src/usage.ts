export const USAGE: string = `ogive: probability functions on the command line

  ogive PATH NUMBER...   evaluate a function; a column in place of a number,
                         such as -, gives an answer for each row
  ogive PATH COLUMN...   run a statistic, a test or a fit, with its options
                         as flags, such as --alternative less
  ogive describe FILE    sum up each numeric column of a table; with
                         --by COLUMN, for each group of rows
  ogive help PATH        show its documentation
  ogive help FOLDER      list the functions in dists, special, stats or iter
  ogive repl             open a REPL with everything loaded
  ogive run FILE         run a Squiggle model; - reads standard input
  ogive run -e SOURCE    run the model that is given
  ogive --version        show the version

A column is FILE:NAME or FILE:NUMBER in a CSV, JSON or .xlsx file, FILE if it
has only one column, or a list such as [45,60]. The file - is standard input.

Options for tables
  --json                 print the result as JSON
  --separator S          comma, semicolon, tab, bar or space (worked out)
  --decimal MARK         point or comma (worked out)
  --header LINE          the header's line, or 0 for none (worked out)
  --na TEXT              a missing value, besides NA, NaN and an empty cell
  --sheet NAME           a workbook's sheet, by its name or number
  --keep, --drop ROWS    rows that are data, or are not: 4,7-9 or a label
  --keep-totals          read every row such as "Total" as data
  --tally, --no-tally    whether a table's two columns hold labels or counts
  --weights COLUMN       the count of each row of such labels
  --as-samples           compare two columns, though one looks like codes

Options of run
  --set NAME=EXPRESSION  use this in place of the model's own NAME
  --samples N            samples for answers that are not exact (10,000)
  --seed S               any number (1)
  --time-limit SECONDS   stop the model after this long (20)
  --json                 print the result and the bindings as JSON
  --csv                  print a row for each sample
  --sensitivity          show which inputs drive the result's spread
  --strict               exit with 1 after a warning or a failed @spec
  --watch                run again when the model or an import changes

Examples
  ogive dists/normal/quantile 0.975 0 1
  ogive dists/normal/sf 10 0 1
  ogive special/erfinv -0.5
  seq 0.1 0.1 0.9 | ogive special/erfinv -
  ogive stats/ttest2 trial.csv:before trial.csv:after --alternative less
  ogive stats/ttest2 cars.csv:mpg --groups cars.csv:am
  ogive stats/moving prices.csv:close stdev --window 250
  ogive dists/gamma/fit waits.csv:minutes
  ogive help dists/levy/quantile
  ogive run -e '(1M to 3M) * beta(2, 50)'

The exit status is 1 after an error, and 2 after wrong usage.
`;
