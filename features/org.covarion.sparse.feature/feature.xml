<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.covarion.sparse.feature" label="Covarion Sparse Charts" version="1.0.0.qualifier" provider-name="Covarion">
  <description>Charts for many variables, and for changes in a few entries of the covariance matrix.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <requires>
    <import feature="org.covarion.core.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.covarion.charts.sparse" version="0.0.0"/>
</feature>
