export const registerImport = {};
