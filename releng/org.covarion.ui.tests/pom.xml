<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.covarion</groupId>
    <artifactId>org.covarion.parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.covarion.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <covarion.noDisplay>true</covarion.noDisplay>
  </properties>

  <!-- The test of installing needs the director, our repository and the bare host to be built first. -->
  <dependencies>
    <dependency><groupId>org.covarion</groupId><artifactId>org.covarion.products</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.covarion</groupId><artifactId>org.covarion.repository</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.covarion</groupId><artifactId>org.covarion.workbench</artifactId><version>${project.version}</version><type>pom</type></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.covarion.cli.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.covarion.rcp.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.covarion.workbench.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.covarion.shewhart.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.covarion.ewma.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.covarion.diagnostics.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skip>${covarion.noDisplay}</skip>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <covarion.root>${covarion.root}</covarion.root>
            <covarion.shared>${covarion.shared}</covarion.shared>
          </systemProperties>
          <environmentVariables>
            <COVARION_CACHE>${project.build.directory}/work/cache</COVARION_CACHE>
          </environmentVariables>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>display</id>
      <activation>
        <property><name>env.DISPLAY</name></property>
        <os><name>linux</name></os>
      </activation>
      <properties>
        <covarion.noDisplay>false</covarion.noDisplay>
      </properties>
    </profile>
  </profiles>
</project>
