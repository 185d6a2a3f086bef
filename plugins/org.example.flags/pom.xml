<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.triscale</groupId>
    <artifactId>org.triscale.parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.example.flags</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>The example of docs/tools.md. The UI tests run it, and it does not ship.</description>
</project>
