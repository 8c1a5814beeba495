<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives each product its director, its notices, and the checksums that "covarion validate" reads. -->
<project default="all">
  <import file="../org.covarion.notices/notices.xml"/>

  <!-- Java would check these signatures at every start, though against no trusted key, and it shares
       no class of a signed jar between starts. The checksums cover the jars as they are shipped. -->
  <macrodef name="unsign">
    <attribute name="home"/>
    <attribute name="bundle"/>
    <sequential>
      <local name="jar"/>
      <pathconvert property="jar">
        <fileset dir="@{home}/plugins" includes="@{bundle}_*.jar"/>
      </pathconvert>
      <zip destfile="${jar}.unsigned">
        <zipfileset src="${jar}" excludes="META-INF/*.SF,META-INF/*.RSA"/>
      </zip>
      <move file="${jar}.unsigned" tofile="${jar}"/>
    </sequential>
  </macrodef>

  <macrodef name="finish">
    <attribute name="product"/>
    <sequential>
      <local name="home"/>
      <property name="home" location="${products}/@{product}/linux/gtk/x86_64/covarion"/>
      <copy todir="${home}/director">
        <fileset dir="${products}/org.covarion.director/linux/gtk/x86_64"/>
      </copy>
      <unsign home="${home}" bundle="org.eclipse.equinox.launcher"/>
      <unsign home="${home}" bundle="org.eclipse.osgi"/>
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
