<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.covarion.mqtt.feature" label="Covarion MQTT" version="1.0.0.qualifier" provider-name="Covarion">
  <description>Lets the service take rows from an MQTT broker, and publish its alarms there.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <requires>
    <import feature="org.covarion.service.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.covarion.service.mqtt" version="0.0.0"/>
</feature>
