import './explore.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { AnchorOutlook, SiteOutlook } from '../../../server/api/geojson-views.js';
import { YEAR_MS } from '../../../server/time.js';
import { Card } from '../../components/card.js';
import { Choice } from '../../components/choice.js';
import { Empty } from '../../components/empty.js';
import { Loaded } from '../../components/loaded.js';
import { Page } from '../../components/page.js';
import { useResource } from '../../data/use-resource.js';
import { formatMonth } from '../../format.js';
import { useQueryChoice } from '../../navigation/location.js';
import { paths } from '../../navigation/paths.js';
import type { Params } from '../../navigation/routes.js';
import { t } from '../../translations/index.js';
import { COLOURINGS, FaceCell } from './face-cell.js';
import { layOutFace } from './face-layout.js';

function Face({ site, now, times, anchors }: SiteOutlook): JSX.Element {
  const words = t.explore.face;
  const stops = [now, ...times].map((at) => String(Math.round((Date.parse(at) - Date.parse(now)) / YEAR_MS)));
  const [years, setYears] = useQueryChoice<string>('years', stops, '0');
  const [colouring, setColouring] = useQueryChoice('colour', COLOURINGS, 'status');
  const { placed, unplaced } = useMemo(() => layOutFace(anchors), [anchors]);
  if (anchors.length === 0) return <Empty title={t.sites.noAnchors} hint={t.sites.noAnchorsHint} />;

  const stop = stops.indexOf(years);
  const when = stop === 0 ? words.now : words.ahead(Number(years), formatMonth(times[stop - 1], site.timeZone));
  const cell = ({ id, silent, current, forecast }: AnchorOutlook): JSX.Element => (
    <FaceCell
      site={site.id}
      id={id}
      silent={silent}
      state={stop === 0 ? current : forecast[stop - 1]}
      colouring={colouring}
    />
  );
  const colours = (
    <Choice
      label={words.colourBy}
      options={COLOURINGS}
      names={words.colourings}
      value={colouring}
      onChange={setColouring}
    />
  );
  return (
    <Card title={when} aside={colours}>
      <label class="stack tight">
        <span class="muted">{words.slider}</span>
        <input
          class="face-slider"
          type="range"
          min={0}
          max={times.length}
          value={stop}
          aria-valuetext={when}
          onInput={(event) => setYears(stops[Number(event.currentTarget.value)])}
        />
      </label>
      <ul class="face" aria-label={words.title}>
        {placed.map(({ anchor, row, column }) => (
          <li key={anchor.id} style={{ gridArea: `${row} / ${column}` }}>
            {cell(anchor)}
          </li>
        ))}
      </ul>
      {unplaced.length > 0 && (
        <>
          <p class="muted">{words.unplaced}</p>
          <ul class="face unplaced">
            {unplaced.map((anchor) => (
              <li key={anchor.id}>{cell(anchor)}</li>
            ))}
          </ul>
        </>
      )}
      <p class="muted">
        {words.keys[colouring]} {stop > 0 && words.forecastNote}
      </p>
    </Card>
  );
}

export default function FacePage({ params }: { params: Params }): JSX.Element {
  const sitePath = paths.site(params.site);
  return (
    <Loaded resource={useResource<SiteOutlook>(`${sitePath}/outlook`, { site: params.site })}>
      {(outlook) => (
        <Page
          title={t.explore.face.title}
          trail={[
            { label: t.sites.title, to: paths.overview },
            { label: outlook.site.name, to: sitePath },
          ]}
        >
          <Face {...outlook} />
        </Page>
      )}
    </Loaded>
  );
}
