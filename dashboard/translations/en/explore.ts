import type { Rank } from '../../../server/analysis/result.js';

export const explore = {
  savePicture: 'Save as PNG',
  table: {
    find: 'Find by id, status, cause or action',
    filter: 'Filter',
    shown: { all: 'All', attention: 'Not OK' },
    sorted: 'Anchors, in the chosen order',
    matching: (count: number, all: number): string => `Showing ${count} of ${all}.`,
  },
  face: {
    title: 'Slope face',
    now: 'Now',
    ahead: (years: number, month: string): string =>
      `Forecast in ${years} ${years === 1 ? 'year' : 'years'} (${month})`,
    slider: 'Look ahead',
    colourBy: 'Colour by',
    colourings: { status: 'Status', rank: 'Rank', loss: 'Loss' },
    rank: ({ grade, side }: Rank): string => `Rank ${grade}${side ? `, ${side}` : ''}`,
    keys: {
      status: 'Select an anchor to open its page.',
      rank: 'Rank A is sound. Each later letter is further too high or too low.',
      loss: 'Amber is a loss of over 5 %. Red is over 10 %, or past one of the anchor’s limits.',
    },
    forecastNote:
      'These are median forecasts, with no further work done. Each anchor’s page shows how uncertain they are.',
    unplaced: 'These have no place of their own. Give each a "position" in the site file.',
  },
  compare: {
    title: 'Compare anchors',
    axis: 'Horizontal axis',
    axes: { time: 'Time', log: 'Log time', temperature: 'Temperature' },
    descriptions: { time: 'Load against time', log: 'Load against log time', temperature: 'Load against temperature' },
    captions: {
      time: 'Corrected loads; crosses are lift-off tests',
      log: 'Corrected loads since each anchor’s latest lock-off',
      temperature: 'Loads as measured',
    },
    hints: {
      time: 'Drag or pinch to zoom. Hold Shift and drag to pan.',
      temperature: 'Zoom in on the time axis to choose the period.',
    },
    daysAxis: 'Days since lock-off',
    add: (most: number): string => `Add an anchor (up to ${most})`,
    choose: 'Choose…',
    remove: (id: string): string => `Remove ${id}`,
    uncorrected: (id: string): string => `${id} (uncorrected)`,
    missing: (ids: string): string => `Nothing to draw for ${ids}`,
    none: 'No anchor is chosen',
    noneHint: 'Add one from the list above.',
  },
  map: {
    title: 'Map',
    description: 'Map of the sites',
    download: 'Download GeoJSON',
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    site: 'Site',
    worst: 'Worst anchor',
    attention: 'Need attention',
    alerts: 'Unresolved alerts',
    location: 'Latitude, longitude',
    unplaced: 'Not on the map',
    none: 'No site has a location',
    noneHint: 'Add "location", with "latitudeDeg" and "longitudeDeg", to a site file.',
  },
};
