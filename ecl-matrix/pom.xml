<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.ecl</groupId>
    <artifactId>ecl-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>ecl-matrix</artifactId>
  <description>The simplified approach: provision matrices and the receivables book</description>

  <dependencies>
    <dependency>
      <groupId>io.ecl</groupId>
      <artifactId>ecl-core</artifactId>
    </dependency>
  </dependencies>
</project>
