<?xml version="1.0" encoding="UTF-8"?>
<!-- Completes the workbench of each system and packs it. Tycho would pack it before anything could be added. -->
<project default="all">
  <import file="../org.covarion.notices/notices.xml"/>
  <property name="built" location="target/products/org.covarion.workbench.product"/>
  <property name="archive" location="target/products/covarion-workbench-${unqualifiedVersion}"/>

  <!-- There is no native launcher to bring what makes a folder a macOS application. -->
  <macrodef name="application">
    <attribute name="arch"/>
    <sequential>
      <copy todir="${built}/macosx/cocoa/@{arch}/covarion-workbench.app/Contents">
        <fileset dir="macosx"/>
      </copy>
    </sequential>
  </macrodef>

  <macrodef name="pack">
    <attribute name="system"/>
    <attribute name="suffix"/>
    <sequential>
      <tar destfile="${archive}-@{suffix}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${built}/@{system}" excludes="**/covarion-workbench"/>
        <tarfileset dir="${built}/@{system}" includes="**/covarion-workbench" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="all">
    <application arch="x86_64"/>
    <application arch="aarch64"/>
    <forget-repositories dir="${built}"/>
    <notices>
      <arg value="covarion-workbench"/><arg file="${built}/linux/gtk/x86_64/covarion-workbench"/>
      <arg value="covarion-workbench"/><arg file="${built}/win32/win32/x86_64/covarion-workbench"/>
      <arg value="covarion-workbench"/><arg file="${built}/macosx/cocoa/x86_64/covarion-workbench.app/Contents/Eclipse"/>
      <arg value="covarion-workbench"/><arg file="${built}/macosx/cocoa/aarch64/covarion-workbench.app/Contents/Eclipse"/>
    </notices>
    <zip destfile="${archive}-win32.win32.x86_64.zip" basedir="${built}/win32/win32/x86_64" level="1"/>
    <pack system="linux/gtk/x86_64" suffix="linux.gtk.x86_64"/>
    <pack system="macosx/cocoa/x86_64" suffix="macosx.cocoa.x86_64"/>
    <!-- The launcher of a checkout takes this archive as the sign of a finished build, so it comes last. -->
    <pack system="macosx/cocoa/aarch64" suffix="macosx.cocoa.aarch64"/>
  </target>
</project>
