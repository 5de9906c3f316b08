export const retension = {};
