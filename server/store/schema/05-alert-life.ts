export const alertLife = `
`;
