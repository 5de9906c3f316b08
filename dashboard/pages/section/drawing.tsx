import type { ComponentProps, JSX } from 'preact';
import type { Status } from '../../../server/analysis/result.js';
import type { SectionAnalysis, SectionAnchor } from '../../../server/analysis/sections/result.js';
import type { SiteOverview } from '../../../server/api/views.js';
import type { AnchorMark } from '../../drawings/anchor.js';
import { SlopeDrawing } from '../../drawings/slope.js';
import { StructureDrawing } from '../../drawings/structure.js';
import { STATUS_LOOKS } from '../../monitoring/status.js';
import { t } from '../../translations/index.js';
import { StructureChecks } from './structure-checks.js';

export interface SectionProps {
  section: SectionAnalysis;
  site: SiteOverview;
}

export const isSilent = (site: SiteOverview, id: string): boolean =>
  site.anchors.some((anchor) => anchor.id === id && anchor.silent);

/** A row takes its worst anchor's status. A silent sensor cannot vouch for its anchor. */
function markOf(anchors: SectionAnchor[], site: SiteOverview): AnchorMark {
  const statuses = anchors.map(({ id, status, loadKn }) => {
    // An anchor that fails in a what-if arrives with its real status.
    if (loadKn <= 0) return 'loss';
    return status === 'ok' && isSilent(site, id) ? 'no-data' : status;
  });
  return {
    label: anchors
      .map(({ id, loadKn }) => (loadKn > 0 ? id : t.sections.drawing.unloaded(id)))
      .sort()
      .join(', '),
    status: (Object.keys(STATUS_LOOKS) as Status[]).find((status) => statuses.includes(status)),
    estimated: anchors.some(({ source }) => source !== 'cell'),
  };
}

type DrawingProps = SectionProps & Pick<ComponentProps<typeof SlopeDrawing>, 'otherSurface'>;

export function SectionDrawing({
  section: { calculation, anchors },
  site,
  otherSurface,
}: DrawingProps): JSX.Element | null {
  if (!calculation) return null;
  if (calculation.kind === 'structure')
    return (
      <>
        <StructureDrawing input={calculation.input} result={calculation.result} mark={markOf(anchors, site)} />
        <StructureChecks input={calculation.input} result={calculation.result} />
      </>
    );
  const { input, result } = calculation;
  const marks = input.anchors?.map((_, index) =>
    markOf(
      anchors.filter(({ row }) => row === index),
      site,
    ),
  );
  return <SlopeDrawing input={input} result={result} marks={marks} otherSurface={otherSurface} />;
}
