<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives each product its director, its notices, and the checksums that "covarion validate" reads. -->
<project default="all">
  <import file="../org.covarion.notices/notices.xml"/>

  <macrodef name="finish">
    <attribute name="product"/>
    <sequential>
      <local name="home"/>
      <property name="home" location="${products}/@{product}/linux/gtk/x86_64/covarion"/>
      <copy todir="${home}/director">
        <fileset dir="${products}/org.covarion.director/linux/gtk/x86_64"/>
      </copy>
      <checksum algorithm="SHA-256" todir="target/checksums/@{product}" pattern="{0}  plugins/{1}">
        <fileset dir="${home}/plugins"/>
      </checksum>
      <concat destfile="${home}/checksums.sha256">
        <sort><fileset dir="target/checksums/@{product}"/></sort>
      </concat>
    </sequential>
  </macrodef>

  <target name="all">
    <finish product="org.covarion.headless"/>
    <finish product="org.covarion.minimal"/>
    <forget-repositories dir="${products}"/>
    <notices>
      <arg value="covarion-headless"/><arg file="${products}/org.covarion.headless/linux/gtk/x86_64/covarion"/>
      <arg value="covarion-minimal"/><arg file="${products}/org.covarion.minimal/linux/gtk/x86_64/covarion"/>
    </notices>
  </target>
</project>
