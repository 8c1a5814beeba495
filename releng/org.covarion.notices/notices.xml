<?xml version="1.0" encoding="UTF-8"?>
<!-- For the modules that make archives. The plug-ins that write a bill of materials describe a module's
     dependencies, which are not what an archive holds: the director, wrapped jars and uPlot all differ. -->
<project>
  <!-- Gives folders their notices and bill of materials. The body is <arg>s: a name, its folder, and so on. -->
  <macrodef name="notices">
    <element name="folders" implicit="true"/>
    <sequential>
      <mkdir dir="target/notices"/>
      <javac srcdir="${covarion.root}/releng/org.covarion.notices/src/build/java" destdir="target/notices"
          classpathref="maven.plugin.classpath" includeantruntime="false" encoding="UTF-8" debug="true"/>
      <java classname="org.covarion.notices.Main" fork="true" failonerror="true">
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <classpath>
          <pathelement location="target/notices"/>
          <path refid="maven.plugin.classpath"/>
        </classpath>
        <arg file="${covarion.root}"/>
        <arg file="${covarion.libraries}"/>
        <arg value="${unqualifiedVersion}"/>
        <folders/>
      </java>
    </sequential>
  </macrodef>

  <!-- p2 remembers the folders that it installed from, which exist only on the machine that built. -->
  <macrodef name="forget-repositories">
    <attribute name="dir"/>
    <sequential>
      <delete>
        <fileset dir="@{dir}" includes="**/.settings/org.eclipse.equinox.p2.*.repository.prefs"/>
      </delete>
    </sequential>
  </macrodef>
</project>
