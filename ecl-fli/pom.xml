<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.ecl</groupId>
    <artifactId>ecl-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>ecl-fli</artifactId>
  <description>Forward-looking information: overlays, regression and the one-factor model</description>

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
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
      <version>1.2</version>
    </dependency>
  </dependencies>
</project>
