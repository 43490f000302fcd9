<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.ecl</groupId>
    <artifactId>ecl-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>ecl-general</artifactId>
  <description>The general approach: PD, LGD, EAD, staging, instruments and estimation</description>

  <dependencies>
    <dependency>
      <groupId>io.ecl</groupId>
      <artifactId>ecl-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>${commons-math.version}</version>
    </dependency>
  </dependencies>
</project>
