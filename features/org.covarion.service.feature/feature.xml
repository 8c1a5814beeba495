<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.covarion.service.feature" label="Covarion Service" version="1.0.0.qualifier" provider-name="Covarion">
  <description>Continuous monitoring on one machine: covarion serve, with HTTP, watched folders, a store and an audit trail.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <requires>
    <import feature="org.covarion.cli.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.covarion.service" version="0.0.0"/>
</feature>
