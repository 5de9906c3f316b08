const site = (id: string): string => `/sites/${encodeURIComponent(id)}`;

/** The address of each page. A site and an anchor have the same path in the API. */
export const paths = {
  overview: '/',
  alerts: '/alerts',
  site,
  keptAside: (siteId: string): string => `${site(siteId)}/kept-aside`,
  anchor: (siteId: string, id: string): string => `${site(siteId)}/anchors/${encodeURIComponent(id)}`,
};
