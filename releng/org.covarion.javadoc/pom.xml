<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.covarion</groupId>
    <artifactId>org.covarion.parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.covarion.javadoc</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <!-- The packages that the core exports. build.properties names the bundles, for the class path. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <javadoc destdir="${project.build.directory}/reference/api" classpathref="maven.compile.classpath"
                    encoding="UTF-8" windowtitle="Covarion API" failonerror="true" useexternalfile="true"
                    additionalparam="-quiet -notimestamp -Xdoclint:reference,html -J-XX:TieredStopAtLevel=1">
                  <fileset dir="${covarion.root}/bundles" excludes="**/internal/**">
                    <filename regex="org\.covarion\.(api|math|runtime|design|contract|io|report|workflow).src.main.*\.java$"/>
                  </fileset>
                </javadoc>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <additionalFileSets>
            <fileSet><directory>${project.build.directory}/reference</directory></fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
