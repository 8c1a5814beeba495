<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>headless</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <baseDirectory>covarion</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/products/org.covarion.headless/linux/gtk/x86_64/covarion</directory>
      <outputDirectory/>
    </fileSet>
    <fileSet>
      <directory>${covarion.root}/examples</directory>
      <outputDirectory>examples</outputDirectory>
      <includes>
        <include>*.csv</include>
        <include>README.md</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
