<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Lets Tycho build a bundle or feature from its manifest, with no pom.xml of its own. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>${tycho.version}</version>
  </extension>
</extensions>
