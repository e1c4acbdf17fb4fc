export const HELP: string = `fermi: a calculator for rough estimates, with one running value that starts at 1

Usage: fermi [FLAG]... [FILE]

Lines
  [op] operand         op is * / + or -, and none means *
      2.5  1e6  1_000      a number, which may end in K, M, B, T or %
      low [to] high        a lognormal with this 90% interval
      beta a b, b a b      a beta distribution
      name                 a variable
      mx x 30% y 70%       a mixture of variables, with their weights
  =: name              store the value
  =. name              store the value, and reset it to 1
  op (                 start a nested calculation at 1
  )                    end it, and combine it by op
  # ...                a comment

Commands
  stats, s             the mean, standard deviation and percentiles
  hist                 a histogram
  sensitivity          which lines drive the spread
  dump FILE            write the samples, one to a line
  clear, c, .          reset the value to 1
  debug, d             show the state
  help, h              show this
  exit, e, quit        leave

Flags, with one dash or two
  -f FILE              read this model, and turn -echo on
  -echo                print each line before its result
  -n COUNT             samples to draw where there is no exact answer (100000)
  -seed NUMBER         the seed of the draws (1)
  -threads COUNT       threads for long runs (one for each core, up to 8)
  -json                print each result as a line of JSON
  -h                   show this`;
