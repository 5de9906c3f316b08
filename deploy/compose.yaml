# Tieback with Mosquitto and InfluxDB. Put MQTT_PASSWORD and LOGGER_PASSWORD (letters and digits) in deploy/.env.
name: tieback

services:
  tieback:
    build: { context: .., dockerfile: deploy/Dockerfile }
    restart: unless-stopped
    depends_on: [mosquitto, influxdb]
    environment:
      TIEBACK_BROKER: mqtt://tieback:${MQTT_PASSWORD:?}@mosquitto:1883
      TIEBACK_INFLUX: http://influxdb:8086/tieback
    ports: ['8080:8080']
    volumes: ['tieback:/data']
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:8080/healthz').then((reply) => process.exit(reply.ok ? 0 : 1))"]

  mosquitto:
    image: eclipse-mosquitto:2
    restart: unless-stopped
    environment:
      MQTT_PASSWORD: ${MQTT_PASSWORD:?}
      LOGGER_PASSWORD: ${LOGGER_PASSWORD:?}
    command:
      - sh
      - -ec
      - |
        rm -f /etc/mosquitto/passwords
        mosquitto_passwd -b -c /etc/mosquitto/passwords tieback "$$MQTT_PASSWORD"
        mosquitto_passwd -b /etc/mosquitto/passwords logger "$$LOGGER_PASSWORD"
        chown mosquitto:mosquitto /etc/mosquitto/passwords /var/lib/mosquitto
        exec mosquitto -c /etc/mosquitto/mosquitto.conf
    ports: ['1883:1883']
    volumes: ['./mosquitto.conf:/etc/mosquitto/mosquitto.conf:ro', 'mosquitto:/var/lib/mosquitto']

  # It has no password, so no port of it is published.
  influxdb:
    image: influxdb:1.8
    restart: unless-stopped
    environment: { INFLUXDB_DB: tieback, INFLUXDB_REPORTING_DISABLED: 'true' }
    volumes: ['influxdb:/var/lib/influxdb']

volumes: { tieback: {}, mosquitto: {}, influxdb: {} }
