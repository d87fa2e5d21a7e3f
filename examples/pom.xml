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

  <artifactId>nuleak-examples</artifactId>
  <name>nuleak-examples</name>
  <description>Short example programs.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nuleak</groupId>
      <artifactId>nuleak-simulation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nuleak</groupId>
      <artifactId>nuleak-equilibria</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nuleak</groupId>
      <artifactId>nuleak-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
