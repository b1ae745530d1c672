/** Ours is at least `times` as fast as a peer. */
export const beats = (peer, times = 1) => ({
  label: `${times}× ${peer}`,
  isMet: (ours, values) => values[peer] / ours >= times,
});

export const beatsAll = (times) => ({
  label: `${times}× the fastest peer`,
  isMet: (ours, values) => Math.min(...Object.values(values).slice(1)) / ours >= times,
});

export const within = (times, peer) => ({
  label: `at most ${times}× the time of ${peer}`,
  isMet: (ours, values) => ours / values[peer] <= times,
});

export const atMost = (limit) => ({ label: `at most ${limit}`, isMet: (ours) => ours <= limit });

/** Maps each value of a record, to turn a table of peers into contenders. */
export const each = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, () => change(value)]));
