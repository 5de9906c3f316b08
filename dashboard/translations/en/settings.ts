export const settings = {
  title: 'Settings',
  language: 'Language',
  languages: { browser: 'As the browser', en: 'English', ja: '日本語' },
  unit: 'Unit of loads',
  units: { kN: 'kN', tf: 'tf', kip: 'kip' },
  unitHint: 'Design checks, load cell factors and exported data stay in kN, and say so.',
  theme: 'Theme',
  themes: { system: 'As the device', light: 'Light', dark: 'Dark' },
  apply: 'Apply and reload',
  notKept: 'The settings could not be kept. Allow this site to store data in the browser.',
  links: { today: 'Today', map: 'Map', setup: 'Set-up' },
};
