export const forwarding = `
`;
