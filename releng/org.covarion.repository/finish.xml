<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives the repository its notices and packs it. Tycho would pack it before anything could be added. -->
<project default="all">
  <import file="../org.covarion.notices/notices.xml"/>

  <target name="all">
    <notices><arg value="covarion-repository"/><arg file="target/repository"/></notices>
    <zip destfile="target/covarion-repository-${unqualifiedVersion}.zip" basedir="target/repository" level="1"/>
  </target>
</project>
