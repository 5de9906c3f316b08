import type { Reading } from '../gateway/reading.js';
import { quote } from './quote.js';
import { emptySeries, sliceSeries, type Series } from './series.js';
import { isoTime } from './time.js';

const FIELDS = 3;
const BLOCK_READINGS = 256;

/** One anchor's readings as they came: time, load and temperature side by side, in blocks that are never regrown. */
interface Pile {
  blocks: Float64Array<ArrayBuffer>[];
  count: number;
}

function columnsOf({ blocks, count }: Pile): Series {
  const series = emptySeries(count);
  for (let index = 0; index < count; index++) {
    const block = blocks[Math.floor(index / BLOCK_READINGS)];
    const at = FIELDS * (index % BLOCK_READINGS);
    series.timeMs[index] = block[at];
    series.loadKn[index] = block[at + 1];
    series.temperatureC[index] = block[at + 2];
  }
  return series;
}

/** In time order. Of several readings for one instant the first stands, as it does in the store. */
function tidied(series: Series, onConflict: (problem: string) => void): Series {
  const { timeMs, loadKn, temperatureC } = series;
  if (timeMs.every((time, index) => index === 0 || time > timeMs[index - 1])) return series;
  const tidy = emptySeries(timeMs.length);
  const values = (index: number): string =>
    `${loadKn[index]} kN${Number.isNaN(temperatureC[index]) ? '' : ` at ${temperatureC[index]} °C`}`;
  let count = 0;
  let kept = -1;
  for (const index of Uint32Array.from(timeMs.keys()).sort((a, b) => timeMs[a] - timeMs[b] || a - b)) {
    if (kept < 0 || timeMs[index] !== timeMs[kept]) {
      kept = index;
      tidy.timeMs[count] = timeMs[index];
      tidy.loadKn[count] = loadKn[index];
      tidy.temperatureC[count++] = temperatureC[index];
    } else if (loadKn[index] !== loadKn[kept] || !Object.is(temperatureC[index], temperatureC[kept])) {
      onConflict(
        `has two readings for ${isoTime(timeMs[index])}: ${values(kept)} was used, ${values(index)} was not. Remove the wrong one.`,
      );
    }
  }
  tidy.timeMs.fill(Infinity, count);
  return sliceSeries(tidy, -Infinity, Infinity);
}

/** Gathers readings, in any order, into one series for each anchor. */
export async function gatherSeries(
  batches: AsyncIterable<Reading[]> | Iterable<Reading[]>,
  onConflict: (problem: string) => void,
): Promise<Map<string, Series>> {
  const piles = new Map<string, Pile>();
  for await (const readings of batches) {
    for (const { anchor, timeMs, loadKn, temperatureC } of readings) {
      let pile = piles.get(anchor);
      if (!pile) piles.set(anchor, (pile = { blocks: [], count: 0 }));
      const at = FIELDS * (pile.count++ % BLOCK_READINGS);
      if (at === 0) pile.blocks.push(new Float64Array(FIELDS * BLOCK_READINGS));
      const block = pile.blocks[pile.blocks.length - 1];
      block[at] = timeMs;
      block[at + 1] = loadKn;
      block[at + 2] = temperatureC ?? NaN;
    }
  }

  // A buffer that is sent to a closed port is freed at once. Left to the collector, blocks and columns would pile up together.
  const { port1: bin } = new MessageChannel();
  bin.close();
  const gathered = new Map<string, Series>();
  for (const [anchor, pile] of piles) {
    const columns = columnsOf(pile);
    bin.postMessage(
      null,
      pile.blocks.map((block) => block.buffer),
    );
    gathered.set(
      anchor,
      tidied(columns, (problem) => onConflict(`Anchor ${quote(anchor)} ${problem}`)),
    );
  }
  return gathered;
}
