<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.covarion.cli.feature" label="Covarion Command Line" version="1.0.0.qualifier" provider-name="Covarion">
  <description>The covarion command, with its launchers for Unix and Windows.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <requires>
    <import feature="org.covarion.core.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.covarion.cli" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
</feature>
