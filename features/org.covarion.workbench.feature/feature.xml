<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.covarion.workbench.feature" label="Covarion Workbench" version="1.0.0.qualifier" provider-name="Covarion">
  <description>The Covarion perspective, for any Eclipse RCP host or IDE. It has no charts of its own.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <requires>
    <import feature="org.covarion.core.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.covarion.ui" version="0.0.0"/>
</feature>
