<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.covarion.kafka.feature" label="Covarion Kafka Streams" version="1.0.0.qualifier" provider-name="Covarion">
  <description>Runs the plans of a site on several machines: covarion fleet.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <requires>
    <import feature="org.covarion.service.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.covarion.service.kafka" version="0.0.0"/>
</feature>
