<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.covarion.core.feature"><category name="covarion"/></feature>
  <feature id="org.covarion.shewhart.feature"><category name="covarion"/></feature>
  <feature id="org.covarion.cusum.feature"><category name="covarion"/></feature>
  <feature id="org.covarion.ewma.feature"><category name="covarion"/></feature>
  <feature id="org.covarion.sparse.feature"><category name="covarion"/></feature>
  <feature id="org.covarion.nonparametric.feature"><category name="covarion"/></feature>
  <feature id="org.covarion.rules.feature"><category name="covarion"/></feature>
  <feature id="org.covarion.diagnostics.feature"><category name="covarion"/></feature>
  <feature id="org.covarion.workbench.feature"><category name="covarion"/></feature>
  <feature id="org.covarion.service.feature"><category name="covarion"/></feature>
  <feature id="org.covarion.mqtt.feature"><category name="covarion"/></feature>
  <feature id="org.covarion.kafka.feature"><category name="covarion"/></feature>
  <feature id="org.covarion.sdk.feature"><category name="covarion"/></feature>
  <category-def name="covarion" label="Covarion"/>
</site>
