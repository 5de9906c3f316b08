export const gauges = {};
