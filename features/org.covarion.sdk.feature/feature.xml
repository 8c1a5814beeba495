<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.covarion.sdk.feature" label="Covarion SDK" version="1.0.0.qualifier" provider-name="Covarion">
  <description>For authors of charts and of programs: the API and the contract suite, with their sources and Javadoc.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <requires>
    <import feature="org.covarion.core.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.covarion.api.source" version="0.0.0"/>
  <plugin id="org.covarion.math.source" version="0.0.0"/>
  <plugin id="org.covarion.runtime.source" version="0.0.0"/>
  <plugin id="org.covarion.design.source" version="0.0.0"/>
  <plugin id="org.covarion.contract.source" version="0.0.0"/>
  <plugin id="org.covarion.io.source" version="0.0.0"/>
  <plugin id="org.covarion.report.source" version="0.0.0"/>
  <plugin id="org.covarion.workflow.source" version="0.0.0"/>
  <plugin id="org.covarion.javadoc" version="0.0.0"/>
  <!-- What an author compiles against. -->
  <plugin id="org.osgi.service.component.annotations" version="0.0.0"/>
  <plugin id="org.osgi.annotation.versioning" version="0.0.0"/>
  <plugin id="org.jspecify.jspecify" version="0.0.0"/>
  <!-- What runs the bundles. -->
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
</feature>
