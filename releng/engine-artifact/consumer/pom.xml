<?xml version="1.0" encoding="UTF-8"?>
<!-- A user's project: it knows the engine by its coordinates alone. See releng/test-engine-artifact. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.triscale</groupId>
  <artifactId>triscale-engine-consumer</artifactId>
  <version>1.1.0</version>
  <dependencies>
    <dependency>
      <groupId>org.triscale</groupId>
      <artifactId>triscale-engine</artifactId>
      <version>1.1.0</version>
    </dependency>
  </dependencies>
</project>
