<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.covarion.core.feature" label="Covarion Core" version="1.0.0.qualifier" provider-name="Covarion">
  <description>The API, the runtime, the design of limits, Phase I, files and reports. It has no charts of its own.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <plugin id="org.covarion.api" version="0.0.0"/>
  <plugin id="org.covarion.math" version="0.0.0"/>
  <plugin id="org.covarion.runtime" version="0.0.0"/>
  <plugin id="org.covarion.design" version="0.0.0"/>
  <plugin id="org.covarion.contract" version="0.0.0"/>
  <plugin id="org.covarion.phase1" version="0.0.0"/>
  <plugin id="org.covarion.io" version="0.0.0"/>
  <plugin id="org.covarion.report" version="0.0.0"/>
  <plugin id="org.covarion.workflow" version="0.0.0"/>
  <plugin id="org.covarion.validation" version="0.0.0"/>
</feature>
