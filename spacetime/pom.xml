<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.nuleak</groupId>
    <artifactId>nuleak-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>nuleak-spacetime</artifactId>
  <name>nuleak-spacetime</name>
  <description>BSSNOK, gauge conditions, constraints and apparent horizons.</description>

  <dependencies>
    <dependency>
      <groupId>org.nuleak</groupId>
      <artifactId>nuleak-mesh</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nuleak</groupId>
      <artifactId>nuleak-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
