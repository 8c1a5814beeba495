<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.covarion.rules.feature" label="Covarion Rules" version="1.0.0.qualifier" provider-name="Covarion">
  <description>Runs rules and sampling rules, around any chart without memory.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <requires>
    <import feature="org.covarion.core.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.covarion.rules" version="0.0.0"/>
</feature>
