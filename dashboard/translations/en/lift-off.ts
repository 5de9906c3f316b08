export const liftOff = {};
