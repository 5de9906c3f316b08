import { preferences } from '../preferences.js';

/** Names the theme on the root element, where the styles look for it. */
export function followTheme(): void {
  const deviceIsDark = matchMedia('(prefers-color-scheme: dark)');
  const apply = (): void => {
    const devices = deviceIsDark.matches ? 'dark' : 'light';
    document.documentElement.dataset.theme = preferences.theme === 'system' ? devices : preferences.theme;
  };
  apply();
  deviceIsDark.addEventListener('change', apply);
}
