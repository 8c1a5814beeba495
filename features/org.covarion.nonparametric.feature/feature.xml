<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.covarion.nonparametric.feature" label="Covarion Nonparametric Charts" version="1.0.0.qualifier" provider-name="Covarion">
  <description>Charts of ranks, signs, depths and robust spreads, for data that are not normal.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <requires>
    <import feature="org.covarion.core.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.covarion.charts.nonparametric" version="0.0.0"/>
</feature>
