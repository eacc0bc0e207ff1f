// How the benchmarks sum up their timings.

export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/** The median and the 95th percentile. */
export const spread = (values, decimals = 1) =>
  [0.5, 0.95].map((share) => quantile(values, share).toFixed(decimals)).join(" / ");
