import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import qrcode from 'qrcode-generator';

/** The blank margin that ISO/IEC 18004 asks for. */
const QUIET_MODULES = 4;

function drawing(url: string): { size: number; path: string } {
  // Level Q still reads with about a quarter of the code under mud.
  const code = qrcode(0, 'Q');
  code.addData(url);
  code.make();
  const count = code.getModuleCount();
  let path = '';
  for (let row = 0; row < count; row++)
    for (let column = 0; column < count; column++)
      if (code.isDark(row, column)) path += `M${column + QUIET_MODULES} ${row + QUIET_MODULES}h1v1h-1z`;
  return { size: count + 2 * QUIET_MODULES, path };
}

export function QrCode({ url, label }: { url: string; label: string }): JSX.Element {
  const { size, path } = useMemo(() => drawing(url), [url]);
  return (
    <svg role="img" aria-label={label} viewBox={`0 0 ${size} ${size}`} shape-rendering="crispEdges">
      <path d={path} />
    </svg>
  );
}
