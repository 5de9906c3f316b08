export const commissioning = {};
