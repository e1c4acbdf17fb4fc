export const USAGE: string = `ogive: probability functions on the command line

  ogive PATH NUMBER...   evaluate a function
  ogive help PATH        show its documentation
  ogive help FOLDER      list the functions in dists, special, stats or iter
  ogive --version        show the version

Examples
  ogive dists/normal/quantile 0.975 0 1
  ogive dists/normal/sf 10 0 1
  ogive special/erfinv -0.5
  ogive help dists/levy/quantile

The exit status is 1 after an error, and 2 after wrong usage.
`;
