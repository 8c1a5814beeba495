<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.covarion.diagnostics.feature" label="Covarion Diagnostics" version="1.0.0.qualifier" provider-name="Covarion">
  <description>Says when a change began, and which means, spreads and correlations it moved.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <requires>
    <import feature="org.covarion.core.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.covarion.diagnostics" version="0.0.0"/>
  <plugin id="org.covarion.wrapped.liblinear" version="0.0.0"/>
</feature>
