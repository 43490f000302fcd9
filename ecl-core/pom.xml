<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.ecl</groupId>
    <artifactId>ecl-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>ecl-core</artifactId>
  <description>Domain types, extension interfaces and the engine that combines portfolios</description>
</project>
