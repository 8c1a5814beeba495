<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.covarion</groupId>
    <artifactId>org.covarion.parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.covarion.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <!-- "full" runs every published figure, and the contract suite at the product's own precision. -->
    <covarion.effort>quick</covarion.effort>
    <!-- A regular expression for the charts and rules that are held to the contract. -->
    <covarion.charts>.*</covarion.charts>
    <!-- "true" writes the generated docs and lists anew; see docs/architecture.md. -->
    <covarion.update>false</covarion.update>
  </properties>

  <!-- The tests of the archives need them to be built first, and the fleet its broker. -->
  <dependencies>
    <dependency><groupId>org.covarion</groupId><artifactId>org.covarion.broker</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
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
          <!-- Nothing imports a provider, so the test runtime has to name them. -->
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.covarion.shewhart.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.covarion.cusum.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.covarion.ewma.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.covarion.sparse.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.covarion.nonparametric.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.covarion.rules.feature</id><versionRange>0.0.0</versionRange></requirement>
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
          <argLine>-Djava.awt.headless=true -XX:+UseSerialGC</argLine>
          <systemProperties>
            <covarion.root>${covarion.root}</covarion.root>
            <covarion.maven>${maven.home}/bin/mvn</covarion.maven>
            <covarion.shared>${covarion.shared}</covarion.shared>
            <covarion.effort>${covarion.effort}</covarion.effort>
            <covarion.charts>${covarion.charts}</covarion.charts>
            <covarion.update>${covarion.update}</covarion.update>
          </systemProperties>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
