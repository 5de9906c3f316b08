// Counts messages and stores nothing. Any request to PORT gets the count. Usage: BROKER_URL PORT
import { createServer } from 'node:http';
import process from 'node:process';
import mqtt from 'mqtt';

const [url, port] = process.argv.slice(2);
const client = await mqtt.connectAsync(url, { clientId: 'bare', clean: false });
client.stream.setNoDelay(true);
let count = 0;
client.on('message', () => count++);
await client.subscribeAsync('tieback/v1/#', { qos: 1 });
createServer((_request, response) => response.end(`${count}`)).listen(Number(port), '127.0.0.1');
