<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>minimal</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <baseDirectory>covarion</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/products/org.covarion.minimal/linux/gtk/x86_64/covarion</directory>
      <outputDirectory/>
    </fileSet>
  </fileSets>
</assembly>
