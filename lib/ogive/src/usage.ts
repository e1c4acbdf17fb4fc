export const USAGE: string = `ogive: probability functions on the command line

  ogive PATH NUMBER...   evaluate a function; in place of one number, - takes
                         that argument from each line of standard input
  ogive help PATH        show its documentation
  ogive help FOLDER      list the functions in dists, special, stats or iter
  ogive repl             open a REPL with everything loaded
  ogive run FILE         run a Squiggle model; - reads standard input
  ogive run -e SOURCE    run the model that is given
  ogive --version        show the version

Options of run
  --samples N            samples for answers that are not exact (10,000)
  --seed S               any number (1)
  --time-limit SECONDS   stop the model after this long (20)
  --json                 print the result and the bindings as JSON
  --sensitivity          show which inputs drive the result's spread

Examples
  ogive dists/normal/quantile 0.975 0 1
  ogive dists/normal/sf 10 0 1
  ogive special/erfinv -0.5
  seq 0.1 0.1 0.9 | ogive special/erfinv -
  ogive help dists/levy/quantile
  ogive run -e '(1M to 3M) * beta(2, 50)'

The exit status is 1 after an error, and 2 after wrong usage.
`;
