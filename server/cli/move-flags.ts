import { Option } from 'commander';

export function influxOption(): Option {
  return new Option('--influx <url>', 'the InfluxDB of the readings: http://USER:PASSWORD@HOST:8086/DATABASE').env(
    'TIEBACK_INFLUX',
  );
}
