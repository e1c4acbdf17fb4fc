export const USAGE: string = `ogive: probability functions on the command line

  ogive PATH NUMBER...   evaluate a function; in place of one number, - takes
                         that argument from each line of standard input
  ogive help PATH        show its documentation
  ogive help FOLDER      list the functions in dists, special, stats or iter
  ogive repl             open a REPL with everything loaded
  ogive --version        show the version

Examples
  ogive dists/normal/quantile 0.975 0 1
  ogive dists/normal/sf 10 0 1
  ogive special/erfinv -0.5
  seq 0.1 0.1 0.9 | ogive special/erfinv -
  ogive help dists/levy/quantile

The exit status is 1 after an error, and 2 after wrong usage.
`;
