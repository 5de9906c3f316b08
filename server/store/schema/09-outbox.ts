export const outbox = `
`;
