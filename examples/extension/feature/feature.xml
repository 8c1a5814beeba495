<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.feature" label="Example Chart" version="1.0.0">
  <plugin id="org.example.chart" version="0.0.0"/>
</feature>
