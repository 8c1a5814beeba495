<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.covarion</groupId>
    <artifactId>org.covarion.parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.covarion.notices</artifactId>
  <packaging>pom</packaging>
  <description>Writes the notices and the bill of materials of each archive, through notices.xml. It is in no product.</description>
</project>
