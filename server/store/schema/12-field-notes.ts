export const fieldNotes = `
`;
