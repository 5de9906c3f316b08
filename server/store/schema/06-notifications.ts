export const notifications = `
`;
