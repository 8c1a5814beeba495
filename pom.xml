<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.covarion</groupId>
  <artifactId>org.covarion.parent</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Covarion</name>
  <description>Multivariate statistical process control, with the covariance matrix first.</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <modules>
    <module>bundles</module>
    <module>features</module>
    <module>releng</module>
  </modules>

  <!-- Two settings in .mvn, where no comment can stand, keep the log free of false alarms. osgi.platform
       completes the POM of SWT, which Maven would call invalid. The logger of p2 gives only errors, or it
       would warn of a missing digest for each jar that it copies out of Maven's own repository. -->
  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <covarion.root>${maven.multiModuleProjectDirectory}</covarion.root>
    <!-- With -Dlint, "apply" formats the code instead of checking it. -->
    <covarion.format>check</covarion.format>
    <!-- Real data and other programs' results. Tests that need them are skipped without them. -->
    <covarion.shared>${covarion.root}/../shared</covarion.shared>
  </properties>

  <!-- For the unit tests in src/test/java. Bundles take their dependencies from their manifests. -->
  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.13.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <!-- A module that gives the execution "finish" a phase completes its archives with its finish.xml. -->
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.1.0</version>
          <dependencies>
            <dependency>
              <groupId>com.google.code.gson</groupId>
              <artifactId>gson</artifactId>
              <version>2.13.2</version>
            </dependency>
          </dependencies>
          <executions>
            <execution>
              <id>finish</id>
              <goals><goal>run</goal></goals>
              <configuration>
                <target>
                  <property name="covarion.libraries" location="${settings.localRepository}"/>
                  <ant antfile="finish.xml" inheritRefs="true"/>
                </target>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${covarion.root}/target-platform/covarion.target</file>
          </target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <!-- Nothing here is native, so what is built for one system runs on all. -->
          <environments>
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
          </environments>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-ds-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <enabled>true</enabled>
          <dsVersion>1.4</dsVersion>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-source-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <goals><goal>plugin-source</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Dcovarion.released=URL: no exported package may break what that p2 repository holds.
         A release puts its own repository in .mvn/maven.config, which makes this part of every build. -->
    <profile>
      <id>released-api</id>
      <activation>
        <property><name>covarion.released</name></property>
        <file><exists>src/main/java</exists></file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-baseline-plugin</artifactId>
            <version>${tycho.version}</version>
            <executions>
              <execution>
                <goals><goal>verify</goal></goals>
                <configuration>
                  <baselines>
                    <repository><url>${covarion.released}</url></repository>
                  </baselines>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Tycho compiles src/test/java, but only this execution runs it. -->
    <profile>
      <id>unit-tests</id>
      <activation>
        <file><exists>src/test/java</exists></file>
      </activation>
      <build>
        <plugins>
          <!-- Tycho compiles only the tests that changed, and then cannot find the classes of the rest. -->
          <plugin>
            <artifactId>maven-clean-plugin</artifactId>
            <version>3.4.1</version>
            <executions>
              <execution>
                <id>compile-all-tests</id>
                <phase>initialize</phase>
                <goals><goal>clean</goal></goals>
                <configuration>
                  <excludeDefaultDirectories>true</excludeDefaultDirectories>
                  <filesets>
                    <fileset><directory>${project.build.testOutputDirectory}</directory></fileset>
                  </filesets>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <version>3.5.4</version>
            <executions>
              <execution>
                <id>unit-tests</id>
                <goals><goal>test</goal></goals>
                <configuration>
                  <systemPropertyVariables>
                    <covarion.shared>${covarion.shared}</covarion.shared>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- -Dlint: the formatter and the linter, on sources, tests and examples alike. -->
    <profile>
      <id>lint</id>
      <activation>
        <property><name>lint</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes><include>src/**/*.java</include><include>examples/**/*.java</include></includes>
                <googleJavaFormat><version>1.28.0</version></googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>process-sources</phase>
                <goals><goal>${covarion.format}</goal></goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>${covarion.root}/.ci/checkstyle.xml</configLocation>
              <sourceDirectories><directory>src</directory><directory>examples</directory></sourceDirectories>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions>
              <execution>
                <phase>process-sources</phase>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- -Dlint: Error Prone and NullAway, on sources alone. Tycho compiles with ECJ, so this is a
         second pass by javac, whose classes are thrown away. .mvn/jvm.config opens javac to them. -->
    <profile>
      <id>null-check</id>
      <activation>
        <property><name>lint</name></property>
        <file><exists>src/main/java</exists></file>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.osgi</groupId>
          <artifactId>org.osgi.service.component.annotations</artifactId>
          <version>1.5.1</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.osgi</groupId>
          <artifactId>org.osgi.annotation.versioning</artifactId>
          <version>1.1.2</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.jspecify</groupId>
          <artifactId>jspecify</artifactId>
          <version>1.0.0</version>
          <scope>provided</scope>
        </dependency>
        <!-- The classes of SWT are in a fragment, which Tycho shows only to its own compiler. -->
        <dependency>
          <groupId>org.eclipse.platform</groupId>
          <artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId>
          <version>3.129.0</version>
          <scope>provided</scope>
          <exclusions>
            <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
          </exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <version>3.14.1</version>
            <executions>
              <execution>
                <id>null-check</id>
                <!-- The goal points the module's artifact at its output, so it must precede package. -->
                <phase>process-classes</phase>
                <goals><goal>compile</goal></goals>
                <configuration>
                  <release>17</release>
                  <failOnWarning>true</failOnWarning>
                  <outputDirectory>${project.build.directory}/null-check</outputDirectory>
                  <compilerArgs>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.covarion -Xep:ArrayRecordComponent:OFF</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
