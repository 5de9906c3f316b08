import type { SiteHeading } from '../../server/api/views.js';

export function ExportButton(_props: { site: SiteHeading; anchor?: string }): null {
  return null;
}
