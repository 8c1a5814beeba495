<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.covarion</groupId>
    <artifactId>org.covarion.parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.covarion.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <resource>
        <directory>${covarion.root}/examples</directory>
        <includes><include>etch-*.csv</include></includes>
        <targetPath>examples</targetPath>
      </resource>
    </resources>
  </build>
</project>
